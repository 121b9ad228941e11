package org.tetraconformance.stepdefs.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Field;
import org.tetraconformance.stepdefs.script.ScriptException;
import org.tetraconformance.support.Names;

/**
 * Where a row points: {@code cri}, {@code groups[1].group_ssi}, {@code groups[a].group_ssi} or
 * {@code groups.count}.
 *
 * @param field what stands at the end of the path
 */
record FieldPath(String text, List<Hop> hops, Field field) {
  private static final Pattern SEGMENT = Pattern.compile("([^.\\[\\]]+)(?:\\[([1-9]\\d?|[a-z])])?");
  private static final Field COUNT = FieldTable.plain("count", Field.Kind.INTEGER);

  sealed interface Hop {}

  record Member(String name) implements Hop {}

  record Position(int index) implements Hop {}

  /** Some item of a list. Rows with the same label mean the same item, and others another. */
  record Label(String list, String letter) implements Hop {}

  record Count() implements Hop {}

  /** The name with which a path starts. */
  static String head(String text) {
    int end = 0;
    while (end < text.length() && text.charAt(end) != '.' && text.charAt(end) != '[') {
      end++;
    }
    return text.substring(0, end);
  }

  static FieldPath parse(String text, Map<String, Field> fields) {
    Field plain = fields.get(text);
    if (plain != null) {
      return new FieldPath(text, List.of(new Member(text)), plain);
    }
    List<Hop> hops = new ArrayList<>();
    Field field = null;
    String walked = "";
    for (String segment : text.split("\\.", -1)) {
      Matcher form = SEGMENT.matcher(segment);
      Map<String, Field> here = field == null ? fields : field.members();
      if (field != null && field.kind() == Field.Kind.LIST && segment.equals(COUNT.name())) {
        hops.add(new Count());
        field = COUNT;
      } else if (form.matches() && here.containsKey(form.group(1))) {
        hops.add(new Member(form.group(1)));
        field = here.get(form.group(1));
        String index = form.group(2);
        if (index != null) {
          hops.add(
              Character.isDigit(index.charAt(0))
                  ? new Position(Integer.parseInt(index) - 1)
                  : new Label(walked + form.group(1), index));
          field = field.item();
        }
      } else {
        throw new ScriptException(
            "unknown field '" + text + "'" + Names.suggestion(segment, here.keySet()));
      }
      if (field == null) {
        throw new ScriptException("'" + text + "' takes an item of what is no list");
      }
      walked += segment + ".";
    }
    return new FieldPath(text, List.copyOf(hops), Objects.requireNonNull(field));
  }

  /** The value here, given which item each label means. */
  @Nullable Object read(Fields root, Map<Label, Integer> items) {
    return read(root, items, hops.size());
  }

  /** The value after the first {@code depth} hops. */
  @Nullable Object read(Fields root, Map<Label, Integer> items, int depth) {
    Object value = root;
    for (int i = 0; i < depth; i++) {
      Hop hop = hops.get(i);
      if (hop instanceof Member member) {
        value = value instanceof Fields fields ? fields.get(member.name()) : null;
        continue;
      }
      List<?> list = value instanceof List<?> found ? found : List.of();
      if (hop instanceof Count) {
        value = (long) list.size();
      } else {
        int index = hop instanceof Position at ? at.index() : items.getOrDefault(hop, list.size());
        value = index < list.size() ? list.get(index) : null;
      }
    }
    return value;
  }

  /** Sets the value here, or removes it if null. */
  Fields write(Fields root, @Nullable Object value) {
    return (Fields) Objects.requireNonNull(write(root, 0, value));
  }

  private @Nullable Object write(@Nullable Object parent, int depth, @Nullable Object value) {
    if (depth == hops.size()) {
      return value;
    }
    if (hops.get(depth) instanceof Member member) {
      Fields fields = parent instanceof Fields found ? found : Fields.NONE;
      return fields.with(member.name(), write(fields.get(member.name()), depth + 1, value));
    }
    List<@Nullable Object> list = new ArrayList<>(parent instanceof List<?> l ? l : List.of());
    if (!(hops.get(depth) instanceof Position at) || at.index() > list.size()) {
      throw new ScriptException("'" + text + "': the items of a sent list are numbered from 1");
    }
    if (at.index() == list.size()) {
      list.add(null);
    }
    list.set(at.index(), write(list.get(at.index()), depth + 1, value));
    return list;
  }
}
