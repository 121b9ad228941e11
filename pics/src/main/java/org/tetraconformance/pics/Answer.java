package org.tetraconformance.pics;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** What the support column holds. */
enum Answer {
  YES("Y", Set.of("y", "yes", "true", "1")),
  NO("N", Set.of("n", "no", "false", "0")),
  NOT_APPLICABLE("N/A", Set.of("n/a", "na", "n.a.", "n / a", "not applicable", "-"));

  private final String text;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<String> spellings;

  Answer(String text, Set<String> spellings) {
    this.text = text;
    this.spellings = spellings;
  }

  static Optional<Answer> parse(String typed) {
    String word = Typed.word(typed);
    return Arrays.stream(values()).filter(answer -> answer.spellings.contains(word)).findFirst();
  }

  String text() {
    return text;
  }
}
