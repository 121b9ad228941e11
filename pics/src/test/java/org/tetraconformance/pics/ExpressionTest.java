package org.tetraconformance.pics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class ExpressionTest {
  record Case(String text, Predicate<Set<String>> meaning) {}

  @Provide
  Arbitrary<Case> cases() {
    return Arbitraries.recursive(
        () -> Arbitraries.of("a", "b.c", "D_1").map(n -> new Case(n, set -> set.contains(n))),
        inner ->
            Combinators.combine(inner, inner, Arbitraries.of("(%s&%s)", "(%s | %s)", "!%s"))
                .as(ExpressionTest::join),
        0,
        4);
  }

  private static Case join(Case left, Case right, String form) {
    Predicate<Set<String>> first = left.meaning();
    Predicate<Set<String>> both =
        form.contains("&") ? first.and(right.meaning()) : first.or(right.meaning());
    return new Case(
        form.formatted(left.text(), right.text()), form.startsWith("!") ? first.negate() : both);
  }

  @Property(seed = "1", tries = 300)
  void anExpressionMeansWhatItSays(@ForAll("cases") Case given, @ForAll Random random) {
    Set<String> claims =
        Stream.of("a", "b.c", "D_1").filter(n -> random.nextBoolean()).collect(Collectors.toSet());
    Expression expression = Expression.parse(given.text());
    assertThat(expression.holds(claims)).isEqualTo(given.meaning().test(claims));
    assertThat(expression.unmet(claims).isEmpty()).isEqualTo(expression.holds(claims));
  }

  @Property(seed = "2")
  void anyTextParsesOrNamesAPosition(
      @ForAll @Chars({'a', '!', '&', '|', '(', ')', ' ', '$'}) @StringLength(max = 9) String text) {
    try {
      assertThat(Expression.parse(text).items()).isNotEmpty();
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageContaining("at character");
    }
  }

  @Test
  void notBindsMostAndOrLeast() {
    assertThat(Expression.parse("a|b&c").holds(Set.of("a"))).isTrue();
    assertThat(Expression.parse("!a&b").holds(Set.of())).isFalse();
  }

  @Test
  void anUnmetConditionNamesTheAnswersInItsWay() {
    assertThat(Expression.parse("a&b&!c").unmet(Set.of("a", "c")))
        .hasValue("the PICS does not claim b and claims c");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> Expression.parse("(".repeat(100_000))).hasMessageContaining("nesting");
  }
}
