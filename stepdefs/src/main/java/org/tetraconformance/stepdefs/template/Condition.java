package org.tetraconformance.stepdefs.template;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.codec.Field;

/** A cell that says which values of a field are accepted. An absent field is null. */
public sealed interface Condition {
  boolean accepts(@Nullable Object actual, Variables variables);

  /** The accepted values in words, with variables filled in. */
  String describe(Variables variables);

  /** Reads {@code ?}, {@code *}, {@code omit}, a value, a range, a list, or {@code not} one. */
  static Condition parse(String text, @Nullable Field field) {
    Condition presence =
        switch (text) {
          case "?" -> new Presence(true, false);
          case "*" -> new Presence(true, true);
          case "omit" -> new Presence(false, true);
          default -> null;
        };
    if (presence != null) {
      return presence;
    }
    boolean list = field != null && field.kind() == Field.Kind.LIST;
    if (list || ValueSyntax.isQuoted(text) || ValueSyntax.isName(text, field)) {
      return new Equal(Value.parse(text, field), field);
    }
    List<String> items = ValueSyntax.items(text);
    // A value's own name may start with the word: "not granted".
    if (text.startsWith("not ") && !ValueSyntax.isName(items.get(0), field)) {
      return new Not(parse(text.substring("not ".length()), field));
    }
    if (items.size() > 1) {
      return new AnyOf(items.stream().map(item -> parse(item, field)).toList());
    }
    String[] bounds = text.contains("..") ? text.split(" *\\.\\. *", -1) : new String[0];
    if (bounds.length == 2 && bounds[1].isEmpty()) {
      return new AtLeast(Value.number(bounds[0]));
    }
    return bounds.length == 2
        ? new Range(Value.number(bounds[0]), Value.number(bounds[1]))
        : new Equal(Value.parse(text, field), field);
  }

  record Presence(boolean present, boolean absent) implements Condition {
    @Override
    public boolean accepts(@Nullable Object actual, Variables variables) {
      return actual == null ? absent : present;
    }

    @Override
    public String describe(Variables variables) {
      return present && absent ? "anything" : present ? "any value" : "absent";
    }
  }

  /** One value; a list is the same in any order. */
  record Equal(Value value, @Nullable Field field) implements Condition {
    @Override
    public boolean accepts(@Nullable Object actual, Variables variables) {
      Object wanted = value.in(variables);
      if (wanted instanceof List<?> items) {
        List<?> found = actual instanceof List<?> list ? list : List.of();
        return found.size() == items.size() && Set.copyOf(found).equals(Set.copyOf(items));
      }
      return wanted.equals(actual);
    }

    @Override
    public String describe(Variables variables) {
      return ValueSyntax.show(value.in(variables), field);
    }
  }

  record Range(Value low, Value high) implements Condition {
    @Override
    public boolean accepts(@Nullable Object actual, Variables variables) {
      return actual instanceof Long number
          && number >= (Long) low.in(variables)
          && number <= (Long) high.in(variables);
    }

    @Override
    public String describe(Variables variables) {
      return low.in(variables) + " to " + high.in(variables);
    }
  }

  /** A range without an end, such as {@code $asked..}. */
  record AtLeast(Value low) implements Condition {
    @Override
    public boolean accepts(@Nullable Object actual, Variables variables) {
      return actual instanceof Long number && number >= (Long) low.in(variables);
    }

    @Override
    public String describe(Variables variables) {
      return low.in(variables) + " or more";
    }
  }

  record AnyOf(List<Condition> choices) implements Condition {
    @Override
    public boolean accepts(@Nullable Object actual, Variables variables) {
      for (Condition choice : choices) {
        if (choice.accepts(actual, variables)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public String describe(Variables variables) {
      return choices.stream().map(c -> c.describe(variables)).collect(Collectors.joining(" or "));
    }
  }

  /** Like TTCN-3's complement, this wants the field present. */
  record Not(Condition refused) implements Condition {
    @Override
    public boolean accepts(@Nullable Object actual, Variables variables) {
      return actual != null && !refused.accepts(actual, variables);
    }

    @Override
    public String describe(Variables variables) {
      return "any value but " + refused.describe(variables);
    }
  }
}
