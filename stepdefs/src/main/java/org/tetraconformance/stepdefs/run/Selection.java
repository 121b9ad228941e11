package org.tetraconformance.stepdefs.run;

import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Service;
import org.tetraconformance.stepdefs.suite.Suite;
import org.tetraconformance.stepdefs.suite.TestCase;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.Names;

/**
 * The filters of a run. An empty one lets every test through.
 *
 * @param tags a Cucumber tag expression
 */
public record Selection(List<Service> services, List<Role> roles, List<String> ids, String tags) {
  public static final Selection ALL = new Selection(List.of(), List.of(), List.of(), "");

  /** The filters as options. */
  public String describe() {
    return Stream.of(
            services.stream().map(service -> "--service " + service),
            roles.stream().map(role -> "--role " + role.key()),
            ids.stream().map(id -> "--test " + id),
            Stream.of(tags).filter(t -> !t.isBlank()).map(t -> "--tags '" + t + "'"))
        .flatMap(options -> options.sorted().distinct())
        .collect(Collectors.joining(" "));
  }

  /** Tells for each test which option leaves it out, if one does. */
  Function<TestCase, Optional<String>> filter(Suite suite) {
    Set<String> known = suite.tests().stream().map(TestCase::id).collect(Collectors.toSet());
    Set<String> wanted = Set.copyOf(ids);
    List<String> unknown =
        ids.stream()
            .filter(id -> !known.contains(id))
            .map(id -> "unknown test " + id + Names.suggestion(id, known))
            .toList();
    if (!unknown.isEmpty()) {
      throw new BadInputException(unknown);
    }
    Predicate<TestCase> tagged = tagged();
    return test -> {
      if (!services.isEmpty() && !services.contains(test.service())) {
        return Optional.of("--service");
      }
      if (!roles.isEmpty() && !roles.contains(test.role())) {
        return Optional.of("--role");
      }
      if (!wanted.isEmpty() && !wanted.contains(test.id())) {
        return Optional.of("--test");
      }
      return tagged.test(test) ? Optional.empty() : Optional.of("--tags");
    };
  }

  private Predicate<TestCase> tagged() {
    if (tags.isBlank()) {
      return test -> true;
    }
    try {
      var expression = TagExpressionParser.parse(tags);
      // Each word of an id counts as a tag, so that @CR and @TI select too.
      return test ->
          expression.evaluate(
              Stream.concat(
                      test.scenario().tags().stream(),
                      Arrays.stream(test.id().split("-")).map(word -> "@" + word))
                  .toList());
    } catch (TagExpressionException e) {
      throw new BadInputException("--tags: " + e.getMessage());
    }
  }
}
