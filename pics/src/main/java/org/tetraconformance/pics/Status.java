package org.tetraconformance.pics;

import java.util.Set;
import java.util.stream.Stream;

/** What the standard asks of an item, in the notation of ISO/IEC 9646-7. */
sealed interface Status {
  Fixed NOT_APPLICABLE = new Fixed("n/a");

  /** The status that is left once every condition is decided. */
  Fixed given(Set<String> claims);

  Stream<Fixed> outcomes();

  Stream<Expression> conditions();

  /** One of m, o, o.N, x and n/a. */
  record Fixed(String code) implements Status {
    boolean mandatory() {
      return code.equals("m");
    }

    boolean prohibited() {
      return code.equals("x");
    }

    boolean optional() {
      return code.startsWith("o");
    }

    boolean grouped() {
      return code.startsWith("o.");
    }

    boolean applicable() {
      return !code.equals(NOT_APPLICABLE.code);
    }

    @Override
    public Fixed given(Set<String> claims) {
      return this;
    }

    @Override
    public Stream<Fixed> outcomes() {
      return Stream.of(this);
    }

    @Override
    public Stream<Expression> conditions() {
      return Stream.empty();
    }

    @Override
    public String toString() {
      return code;
    }
  }

  record Conditional(Expression condition, Status then, Status otherwise) implements Status {
    @Override
    public Fixed given(Set<String> claims) {
      return (condition.holds(claims) ? then : otherwise).given(claims);
    }

    @Override
    public Stream<Fixed> outcomes() {
      return Stream.concat(then.outcomes(), otherwise.outcomes());
    }

    @Override
    public Stream<Expression> conditions() {
      return Stream.concat(
          Stream.of(condition), Stream.concat(then.conditions(), otherwise.conditions()));
    }

    @Override
    public String toString() {
      return "if " + condition + " then " + then + " else " + otherwise;
    }
  }
}
