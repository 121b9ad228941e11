package org.tetraconformance.packager;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Each form of lambda, method reference and record that the linker meets. */
public final class Forms implements Supplier<List<Object>> {
  private final String own = "own";

  private record Point(int x, long y, double z, boolean on, char mark, String name, int[] more) {}

  private record Empty() {}

  private interface Greeter {
    String name();

    default Supplier<String> later() {
      return () -> "hello " + name();
    }
  }

  private static class Base {
    String word() {
      return "base";
    }
  }

  private static final class Derived extends Base {
    private Derived() {}

    @Override
    String word() {
      Supplier<String> inherited = super::word;
      return inherited.get() + Stream.of(1).map(Forms::twice).toList();
    }
  }

  private static long twice(int number) {
    return 2L * number;
  }

  private String hidden(String more) {
    return own + more;
  }

  @Override
  public List<Object> get() {
    long wide = 1L << 40;
    double half = 0.5;
    List<Object> seen = new ArrayList<>();
    Consumer<Object> note = seen::add;
    note.accept(((Supplier<String>) () -> own + wide + half).get());
    note.accept(((UnaryOperator<String>) this::hidden).apply("!"));
    note.accept(((Function<String, Integer>) String::length).apply("four"));
    note.accept(((IntFunction<Object>) Objects::toString).apply(7));
    note.accept(((LongBinaryOperator) (a, b) -> a * b + wide).applyAsLong(2, 3));
    note.accept(((ToLongFunction<String>) String::length).applyAsLong("wider"));
    note.accept(((ToIntFunction<Character>) Character::charValue).applyAsInt('a'));
    note.accept(((Function<List<String>, Integer>) List::size).apply(List.of("a")));
    note.accept(((IntFunction<int[]>) int[]::new).apply(3).length);
    note.accept(((Supplier<Base>) Derived::new).get().word());
    note.accept(((Greeter) () -> "you").later().get());
    note.accept(((Supplier<String> & Serializable) () -> "marked").get());
    ((IntConsumer) Forms::twice).accept(1);
    note.accept(wrongArgument());
    int[] more = {};
    Point point = new Point(1, wide, Double.NaN, true, 'c', null, more);
    note.accept(point.equals(new Point(1, wide, Double.NaN, true, 'c', null, more)));
    note.accept(point.equals(new Point(1, wide, Double.NaN, true, 'c', null, new int[0])));
    note.accept(point.equals(new Point(1, 0, Double.NaN, true, 'c', null, more)));
    note.accept(point.equals(new Empty()) || point.equals(null));
    note.accept(new Point(-1, wide, -0.0, false, 'c', "name", null).hashCode());
    note.accept(List.of(new Empty().equals(new Empty()), new Empty().hashCode()));
    return seen;
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  private static String wrongArgument() {
    Function<String, String> text = Objects::toString;
    try {
      return (String) ((Function) text).apply(1);
    } catch (ClassCastException e) {
      return "refused";
    }
  }
}
