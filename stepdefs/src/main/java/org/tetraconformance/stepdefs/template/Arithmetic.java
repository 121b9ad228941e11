package org.tetraconformance.stepdefs.template;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.stepdefs.script.ScriptException;
import org.tetraconformance.support.Durations;

/**
 * Reads expressions such as {@code $t0 + min($pixit.CR.T321 * 0.6, 9 s)}. Times are milliseconds.
 */
final class Arithmetic {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G(?:\\d+(?:\\.\\d+)?(?: ?(?:ms|s|min|h|d)\\b)?| +[-+*/] +|(?:min|max)\\(|, *|[()]|"
              + Variables.REFERENCE.pattern()
              + ")");

  private final Deque<String> tokens = new ArrayDeque<>();

  private Arithmetic() {}

  /** Returns the expression, if the text is one. Its result is rounded to a whole number. */
  static Optional<Value> parse(String text) {
    return Cells.NUMBERS.computeIfAbsent(text, Arithmetic::read);
  }

  private static Optional<Value> read(String text) {
    Arithmetic parser = new Arithmetic();
    Matcher token = TOKEN.matcher(text);
    int end = 0;
    while (token.find()) {
      parser.tokens.add(token.group().strip());
      end = token.end();
    }
    ToDoubleFunction<Variables> sum = end == text.length() ? parser.operation("+-") : null;
    return sum == null || !parser.tokens.isEmpty()
        ? Optional.empty()
        : Optional.of(variables -> Math.round(sum.applyAsDouble(variables)));
  }

  private @Nullable ToDoubleFunction<Variables> operation(String operators) {
    boolean sum = operators.equals("+-");
    ToDoubleFunction<Variables> left = sum ? operation("*/") : operand();
    while (left != null && !tokens.isEmpty() && operators.contains(tokens.getFirst())) {
      char operator = tokens.removeFirst().charAt(0);
      ToDoubleFunction<Variables> right = sum ? operation("*/") : operand();
      left = right == null ? null : combine(left, operator, right);
    }
    return left;
  }

  private static ToDoubleFunction<Variables> combine(
      ToDoubleFunction<Variables> left, char operator, ToDoubleFunction<Variables> right) {
    return variables -> {
      double a = left.applyAsDouble(variables);
      double b = right.applyAsDouble(variables);
      return switch (operator) {
        case '+' -> a + b;
        case '-' -> a - b;
        case '*' -> a * b;
        default -> {
          if (b == 0) {
            throw new ScriptException("a division by zero");
          }
          yield a / b;
        }
      };
    };
  }

  private @Nullable ToDoubleFunction<Variables> operand() {
    String token = tokens.pollFirst();
    if (token == null) {
      return null;
    }
    if (token.equals("(")) {
      ToDoubleFunction<Variables> inner = operation("+-");
      return ")".equals(tokens.pollFirst()) ? inner : null;
    }
    if (token.endsWith("(")) {
      return extreme(token.equals("min(") ? Math::min : Math::max);
    }
    if (token.startsWith("$")) {
      String name = token.substring(1);
      return variables -> {
        if (variables.get(name) instanceof Long number) {
          return number.doubleValue();
        }
        throw new ScriptException(token + " is not a number");
      };
    }
    if (Character.isDigit(token.charAt(token.length() - 1))) {
      double number = Double.parseDouble(token);
      return variables -> number;
    }
    OptionalLong span = Durations.parse(token);
    return span.isPresent() ? variables -> (double) span.getAsLong() : null;
  }

  private @Nullable ToDoubleFunction<Variables> extreme(DoubleBinaryOperator choice) {
    ToDoubleFunction<Variables> a = operation("+-");
    ToDoubleFunction<Variables> b = ",".equals(tokens.pollFirst()) ? operation("+-") : null;
    return a == null || b == null || !")".equals(tokens.pollFirst())
        ? null
        : variables -> choice.applyAsDouble(a.applyAsDouble(variables), b.applyAsDouble(variables));
  }
}
