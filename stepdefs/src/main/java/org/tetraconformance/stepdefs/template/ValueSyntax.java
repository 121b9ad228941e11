package org.tetraconformance.stepdefs.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.codec.Field;
import org.tetraconformance.stepdefs.script.ScriptException;
import org.tetraconformance.support.Names;

/** How a value is written, by the kind of its field. */
final class ValueSyntax {
  private static final Pattern SIZED = Pattern.compile("(.+)/(\\d{1,4})");

  private ValueSyntax() {}

  static Value parse(String text, @Nullable Field field) {
    if (isQuoted(text)) {
      return variables -> text.substring(1, text.length() - 1);
    }
    if (text.startsWith("$") && Variables.REFERENCE.matcher(text).matches()) {
      String name = text.substring(1);
      return variables -> convert(variables.get(name), field);
    }
    if (field == null) {
      Optional<Value> flag = flag(text);
      return Arithmetic.parse(text).or(() -> flag).orElseGet(() -> interpolated(text));
    }
    return switch (field.kind()) {
      case INTEGER -> integer(text, field);
      case FLAG -> flag(text).orElseThrow(() -> unknown(text, field, List.of("yes", "no")));
      case WORD -> word(text, field);
      case BITS -> bits(text);
      case LIST -> list(text, field);
      case TEXT, TSI, MNI -> interpolated(text);
      case RECORD -> throw new ScriptException(field.name() + " has members; name one of them");
    };
  }

  /** Splits at the commas, except those of {@code min} and {@code max}. */
  static List<String> items(String text) {
    List<String> items = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == ',' && depth <= 0) {
        items.add(text.substring(start, i).stripLeading());
        start = i + 1;
      } else if (next == '(' || next == ')') {
        depth += next == '(' ? 1 : -1;
      }
    }
    items.add(text.substring(start).stripLeading());
    return items;
  }

  static boolean isQuoted(String text) {
    return text.length() > 1 && text.startsWith("\"") && text.indexOf('"', 1) == text.length() - 1;
  }

  /** Whether the text is one of the names that the field's values have. */
  static boolean isName(String text, @Nullable Field field) {
    return field != null && (field.codes().containsKey(text) || field.words().contains(text));
  }

  /** Writes a value for a reader, with its name if it has one. */
  static String show(@Nullable Object value, @Nullable Field field) {
    if (value == null) {
      return "absent";
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    Map<String, Long> codes = field == null ? Map.of() : field.codes();
    for (Map.Entry<String, Long> code : codes.entrySet()) {
      if (code.getValue().equals(value)) {
        return value + " (" + code.getKey() + ")";
      }
    }
    return value.toString();
  }

  static Value bits(String text) {
    List<Value> groups = Arrays.stream(text.split(" +")).map(ValueSyntax::bitGroup).toList();
    return variables ->
        groups.stream().map(group -> group.in(variables).toString()).collect(Collectors.joining());
  }

  private static Value bitGroup(String text) {
    Matcher sized = SIZED.matcher(text);
    if (!sized.matches()) {
      if (!text.matches("[01]*") && !Variables.REFERENCE.matcher(text).matches()) {
        throw new ScriptException("'" + text + "' is neither bits nor VALUE/WIDTH");
      }
      return interpolated(text);
    }
    Value number = Value.number(sized.group(1));
    int width = Integer.parseInt(sized.group(2));
    return variables -> {
      String bits = Long.toBinaryString((Long) number.in(variables));
      if (bits.length() > width) {
        throw new ScriptException(text + " does not fit its width");
      }
      return "0".repeat(width - bits.length()) + bits;
    };
  }

  /** A variable may hold the name of a value, as a PIXIT word does. */
  private static Object convert(Object value, @Nullable Field field) {
    if (field != null && field.kind() == Field.Kind.LIST && !(value instanceof List)) {
      return List.of(convert(value, field.item()));
    }
    if (field == null || field.kind() != Field.Kind.INTEGER || value instanceof Long) {
      return value;
    }
    Long code = field.codes().get(value.toString());
    if (code == null) {
      throw unknown(value.toString(), field, field.codes().keySet());
    }
    return code;
  }

  private static Value integer(String text, Field field) {
    Long code = field.codes().get(text);
    if (code != null) {
      return variables -> code;
    }
    Value value =
        Arithmetic.parse(text).orElseThrow(() -> unknown(text, field, field.codes().keySet()));
    boolean constant = text.indexOf('$') < 0;
    if (constant && field.width() > 0 && (Long) value.in(name -> null) >> field.width() != 0) {
      throw new ScriptException(
          text + " does not fit the " + field.width() + " bits of " + field.name());
    }
    return value;
  }

  private static Optional<Value> flag(String text) {
    return switch (text) {
      case "yes", "true" -> Optional.of(variables -> true);
      case "no", "false" -> Optional.of(variables -> false);
      default -> Optional.empty();
    };
  }

  private static Value word(String text, Field field) {
    if (!field.words().contains(text)) {
      throw unknown(text, field, field.words());
    }
    return variables -> text;
  }

  private static Value list(String text, Field field) {
    List<Value> items =
        text.isEmpty() || text.equals("none")
            ? List.of()
            : items(text).stream().map(item -> parse(item, field.item())).toList();
    return variables -> items.stream().map(item -> item.in(variables)).toList();
  }

  private static Value interpolated(String text) {
    if (text.indexOf('$') < 0) {
      return variables -> text;
    }
    return variables ->
        Variables.REFERENCE
            .matcher(text)
            .replaceAll(name -> Matcher.quoteReplacement(variables.get(name.group(1)).toString()));
  }

  private static ScriptException unknown(String text, Field field, Collection<String> names) {
    return new ScriptException(
        "unknown value '" + text + "' for " + field.name() + Names.suggestion(text, names));
  }
}
