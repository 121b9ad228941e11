package org.tetraconformance.reports.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.reports.text.Utf8;

/**
 * Writes the punctuation of JSON, and leaves escaping to Jackson. Its generator is slower here,
 * since a run ends before the optimising compiler has seen it.
 */
final class JsonWriter implements BiConsumer<Object, @Nullable Object> {
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");
  private static final Utf8.Escaping STRING = new Utf8.Escaping(JsonWriter::escaped);

  private final Utf8 out = new Utf8(4096);
  private final BitSet lineEnds = new BitSet();
  private final int brokenLevels;
  private int level;
  private boolean first;

  private JsonWriter(int brokenLevels) {
    this.brokenLevels = brokenLevels;
  }

  /** Starts a line for each member and item of the outer {@code brokenLevels}. */
  static Json.Document write(Object value, int brokenLevels) {
    JsonWriter writer = new JsonWriter(brokenLevels);
    writer.value(value);
    writer.endLine();
    return new Json.Document(writer.out.toBytes(), writer.lineEnds);
  }

  /** Writes a member of the open object. */
  @Override
  public void accept(Object name, @Nullable Object value) {
    next();
    out.raw('"').escaped(name.toString(), STRING).raw('"').raw(':');
    value(value);
  }

  private void value(@Nullable Object value) {
    if (value instanceof String text) {
      out.raw('"').escaped(text, STRING).raw('"');
    } else if (value instanceof Long number) {
      out.number(number);
    } else if (value instanceof Json.Members object) {
      object(object.namesAndValues);
    } else if (value == null || value instanceof Boolean || value instanceof Integer) {
      out.raw(String.valueOf(value));
    } else if (value instanceof Map<?, ?> members) {
      open('{');
      members.forEach(this);
      close('}');
    } else if (value instanceof List<?> items) {
      array(items);
    } else if (value instanceof Json.Document written) {
      out.raw(written.onOneLine());
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      out.raw(number.toString());
    } else {
      value(value instanceof Collection<?> items ? new ArrayList<>(items) : value.toString());
    }
  }

  private void object(@Nullable Object[] namesAndValues) {
    open('{');
    for (int i = 0; i < namesAndValues.length; i += 2) {
      accept(Objects.requireNonNull(namesAndValues[i]), namesAndValues[i + 1]);
    }
    close('}');
  }

  private void array(List<?> items) {
    open('[');
    for (int i = 0, size = items.size(); i < size; i++) {
      next();
      value(items.get(i));
    }
    close(']');
  }

  private void open(char bracket) {
    out.raw(bracket);
    level++;
    first = true;
  }

  private void close(char bracket) {
    out.raw(bracket);
    level--;
    first = false;
  }

  private void next() {
    if (!first) {
      out.raw(',');
    }
    first = false;
    if (level <= brokenLevels) {
      endLine();
      out.spaces(level);
    }
  }

  private void endLine() {
    lineEnds.set(out.size());
    out.raw('\n');
  }

  /** Half a surrogate pair is no Unicode, and parsers refuse it, so it is spelt out. */
  private static String escaped(String text) {
    String wellFormed =
        LONE_SURROGATE
            .matcher(text)
            .replaceAll(half -> "\\\\u" + HexFormat.of().toHexDigits(half.group().charAt(0)));
    return new String(JsonStringEncoder.getInstance().quoteAsString(wellFormed));
  }
}
