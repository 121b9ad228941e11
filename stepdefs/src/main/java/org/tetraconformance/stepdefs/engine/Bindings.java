package org.tetraconformance.stepdefs.engine;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.stepdefs.script.Description;
import org.tetraconformance.stepdefs.script.Limit;
import org.tetraconformance.stepdefs.script.Row;
import org.tetraconformance.stepdefs.template.Value;
import org.tetraconformance.stepdefs.template.Variables;

/** The variables of one test: those that its steps bind, and those that the suite gives. */
final class Bindings implements Variables {
  /** The variables of a standing step. */
  record Frozen(Map<String, Object> early, Bindings later) {
    Variables at(Party party) {
      return new AtParty(early, later, party);
    }
  }

  private record AtParty(Map<String, Object> early, Bindings later, Party party)
      implements Variables {
    @Override
    public @Nullable Object find(String name) {
      Object value = early.get(name);
      return value != null
          ? value
          : later.find(
              name.startsWith("party.") ? party.name() + name.substring("party".length()) : name);
    }
  }

  private final Map<String, Object> bound = new HashMap<>();
  private final Cast cast;

  private final LongSupplier clock;

  Bindings(Cast cast, LongSupplier clock) {
    this.cast = cast;

    this.clock = clock;
  }

  void bind(String name, Object value) {
    bound.put(name, value);
  }

  void bindAll(Map<String, Object> values) {
    bound.putAll(values);
  }

  @Override
  public @Nullable Object find(String name) {
    Object value = bound.get(name);
    int dot = name.indexOf('.');
    if (value != null || dot < 0) {
      return name.equals("now") ? (Object) clock.getAsLong() : value;
    }
    String rest = name.substring(dot + 1);
    return switch (name.substring(0, dot)) {
      case "pixit" -> cast.pixit().get(rest);
      case "date" -> date(rest);
      default -> cast.attribute(name.substring(0, dot), rest);
    };
  }

  /**
   * The variables of a standing step. Each keeps the value that it has now; one that has none yet
   * gets the value that it has when a message comes.
   */
  Frozen frozen(Description message) {
    if (message.rows().isEmpty()) {
      return new Frozen(Map.of(), this);
    }
    Map<String, Object> values = new HashMap<>();
    for (Row row : message.rows()) {
      for (String name : Variables.named(row.value())) {
        Object value = find(name);
        if (value != null) {
          values.put(name, value);
        }
      }
    }
    return new Frozen(values, this);
  }

  /** These variables, with {@code $party} standing for the given one. */
  Variables of(Party party) {
    return new AtParty(Map.of(), this, party);
  }

  /** The point in time that a limit names. */
  long time(Limit limit) {
    long value = (Long) Value.number(limit.time()).in(this);
    return limit.absolute() ? value : clock.getAsLong() + value;
  }

  private @Nullable Object date(String part) {
    LocalDateTime date = Cast.DATE.plus(Duration.ofMillis(clock.getAsLong()));
    return switch (part) {
      case "month" -> (long) date.getMonthValue();
      case "day" -> (long) date.getDayOfMonth();
      case "hour" -> (long) date.getHour();
      case "minute" -> (long) date.getMinute();
      default -> null;
    };
  }
}
