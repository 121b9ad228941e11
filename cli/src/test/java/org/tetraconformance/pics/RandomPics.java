package org.tetraconformance.pics;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.tetraconformance.api.Mni;
import org.tetraconformance.support.BadInputException;

/**
 * Answers and values drawn from the whole proforma, of which only this package sees the ranges.
 *
 * @param values those that differ from the default
 */
public record RandomPics(Set<String> claims, Map<String, Object> values) {
  private static final Proforma PROFORMA = Proforma.standard();
  private static final double[] SHARES_CLAIMED = {0.5, 0.7, 0.9};
  private static final int ROUNDS = 200;

  /** Most are legal; {@link #review} tells. */
  public static RandomPics draw(Random random) {
    Set<String> claims = claims(random);
    Map<String, Object> values = new TreeMap<>();
    // Timers at their shortest need a quick bridge, and most vendors leave its times alone.
    boolean usualBridge = random.nextInt(3) == 0;
    Set<Object> taken = new HashSet<>();
    for (Parameter parameter : PROFORMA.parameters()) {
      Object value = parameter.standard();
      // A file may also keep a value that no longer applies.
      if ((parameter.prerequisite().holds(claims) || random.nextInt(4) == 0)
          && !(usualBridge && parameter.name().startsWith("bridge."))) {
        do {
          value = value(parameter, random);
        } while (!fits(parameter.name(), value, claims)
            || (!parameter.distinct().isEmpty()
                && !taken.add(List.of(parameter.distinct(), value))));
      }
      values.put(parameter.name(), value);
    }
    for (int round = 0; round < ROUNDS && makeRoom(claims, values, random); round++) {
      PROFORMA.parameters().forEach(parameter -> order(parameter, claims, values));
    }
    PROFORMA.parameters().forEach(parameter -> order(parameter, claims, values));
    PROFORMA.parameters().forEach(each -> values.remove(each.name(), each.standard()));
    return new RandomPics(claims, values);
  }

  /** The same with the default for some parameters. */
  public RandomPics without(Collection<String> parameters) {
    Map<String, Object> fewer = new TreeMap<>(values);
    fewer.keySet().removeAll(parameters);
    return new RandomPics(claims, fewer);
  }

  /** Writes the file, and reads it as {@code pics check} does. Empty if that refuses it. */
  public Optional<Pics> review(Path file) {
    StringBuilder text =
        new StringBuilder(
            """
            format: 1
            edition: %d
            identification: {product: drawn, version: "1", global_statement: yes}
            pics:
            """
                .formatted(PROFORMA.edition()));
    for (Item item : PROFORMA.items()) {
      if (item.statusGiven(claims).applicable()) {
        text.append("  " + item.name() + (claims.contains(item.name()) ? ": yes\n" : ": no\n"));
      }
    }
    text.append("pixit:\n");
    pixit().forEach(line -> text.append("  " + line + "\n"));
    try {
      return Optional.of(Pics.read(Files.writeString(file, text)));
    } catch (BadInputException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The values, as a file gives them. */
  public List<String> pixit() {
    return PROFORMA.parameters().stream()
        .filter(parameter -> values.containsKey(parameter.name()))
        .map(each -> each.name() + ": " + each.type().format(values.get(each.name())))
        .toList();
  }

  private static Set<String> claims(Random random) {
    double share = SHARES_CLAIMED[random.nextInt(SHARES_CLAIMED.length)];
    Set<String> wanted = new HashSet<>();
    for (Item item : PROFORMA.items()) {
      // Without its role and service an option would seldom count.
      boolean root = item.name().matches(".*\\.(swmi|terminal)");
      if (random.nextDouble() < (root ? Math.sqrt(share) : share)) {
        wanted.add(item.name());
      }
    }
    PROFORMA.tables().stream()
        .flatMap(table -> Stream.concat(table.exactlyOne().stream(), table.atMostOne().stream()))
        .forEach(
            rivals -> {
              String kept = rivals.get(random.nextInt(rivals.size()));
              wanted.removeIf(name -> rivals.contains(name) && !name.equals(kept));
            });
    Set<String> claims = new TreeSet<>();
    Set<String> before;
    int round = 0;
    do {
      before = Set.copyOf(claims);
      for (Item item : PROFORMA.items()) {
        Status.Fixed status = item.statusGiven(claims);
        if (status.mandatory() || (status.optional() && wanted.contains(item.name()))) {
          claims.add(item.name());
        } else {
          claims.remove(item.name());
        }
      }
    } while (!claims.equals(before) && round++ < ROUNDS);
    return claims;
  }

  /** Lists and texts describe the bench and not the product, so they keep their defaults. */
  private static Object value(Parameter parameter, Random random) {
    ValueType type = parameter.type();
    return switch (type.kind()) {
      case DURATION, INTEGER ->
          random.nextInt(8) == 0 ? parameter.standard() : between(type.min(), type.max(), random);
      case MNI ->
          new Mni((int) between(0, 1023, random), (int) between(0, 16_383, random)).toString();
      case WORD -> type.words().get(random.nextInt(type.words().size()));
      case FLAG -> (Boolean) parameter.standard() ^ (random.nextInt(8) == 0);
      case TEXT, LIST -> parameter.standard();
    };
  }

  /** Often an end; and every order of magnitude gets its turn. */
  private static long between(long min, long max, Random random) {
    long span = max - min;
    return switch (random.nextInt(8)) {
      case 0, 1 -> min;
      case 2 -> max - Math.min(span, random.nextInt(3) / 2);
      case 3 -> min + random.nextLong(span + 1);
      default -> min + (long) Math.pow(span + 2, random.nextDouble()) - 1;
    };
  }

  /** Moves values towards the very edge of each margin that they break. Says whether any did. */
  private static boolean makeRoom(Set<String> claims, Map<String, Object> values, Random random) {
    boolean moved = false;
    for (Margin margin : PROFORMA.margins()) {
      long shortfall = margin.prerequisite().holds(claims) ? margin.shortfall(values) : 0;
      if (shortfall > 0) {
        moved = true;
        String other = margin.parameters().get(random.nextInt(margin.parameters().size()));
        long timer = (Long) values.get(margin.timer());
        if (timer + shortfall <= type(margin.timer()).max()
            && (other.startsWith("bridge.") || random.nextInt(4) > 0)) {
          values.put(margin.timer(), timer + shortfall);
        } else if (!other.equals(margin.timer())) {
          long value = (Long) values.get(other);
          values.put(
              other, Math.max(type(other).min(), value - Math.min(value / 2 + 1, shortfall)));
        }
      }
    }
    return moved;
  }

  private static boolean fits(String parameter, Object value, Set<String> claims) {
    return PROFORMA.restrictions().stream()
        .filter(rule -> rule.parameter().equals(parameter) && rule.prerequisite().holds(claims))
        .allMatch(rule -> rule.breach(value).isEmpty());
  }

  private static void order(Parameter lower, Set<String> claims, Map<String, Object> values) {
    boolean strict = !lower.lessThan().isEmpty();
    if (lower.prerequisite().holds(claims)
        && values.get(strict ? lower.lessThan() : lower.notAbove()) instanceof Long upper) {
      values.put(lower.name(), Math.min((Long) values.get(lower.name()), upper - (strict ? 1 : 0)));
    }
  }

  private static ValueType type(String parameter) {
    return PROFORMA.parameter(parameter).orElseThrow().type();
  }
}
