package org.tetraconformance.stepdefs.engine;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.stepdefs.script.PartyKind;
import org.tetraconformance.stepdefs.suite.Needs;
import org.tetraconformance.support.BadInputException;

/** What the PIXIT says about equipment that cannot be set up anew for each test. */
final class Bench {
  static final String MANUAL_PORTS = "bench.manual_ports";
  static final String POSTAMBLE = "bench.postamble";

  private static final Pattern ENTRY = Pattern.compile("(\\d{1,8})(?:[ :=]+(.*))?");

  private record Identity(long ssi, Set<String> services) {}

  /** The PIXIT for one test, with its parties' identities; or what the bench lacks for it. */
  record Casting(Fields pixit, @Nullable String lack) {}

  private final Map<PartyKind, List<Identity>> provisioned = new EnumMap<>(PartyKind.class);
  private final Fields pixit;

  /**
   * Reads the provisioned identities.
   *
   * @throws BadInputException if one is not an SSI and its services
   */
  Bench(Fields pixit) {
    this.pixit = pixit;
    Set<Long> used = new HashSet<>();
    for (PartyKind kind : List.of(PartyKind.USER, PartyKind.GROUP)) {
      provisioned.put(
          kind,
          pixit.list(parameter(kind), String.class).stream()
              .map(entry -> identity(kind, entry, used))
              .toList());
    }
  }

  /** Gives each user and group that the product holds an identity with just the right services. */
  Casting cast(Needs needs, Role role) {
    if (needs.hasSettings() && !pixit.flag("bench.settings", true)) {
      return new Casting(pixit, "needs settings in its set-up, which bench.settings denies");
    }
    if (identities(PartyKind.USER).isEmpty() && identities(PartyKind.GROUP).isEmpty()) {
      return new Casting(pixit, null);
    }
    Fields cast = pixit;
    Set<Long> taken = new HashSet<>();
    List<String> held = new ArrayList<>();
    for (String party : needs.parties()) {
      if (isHeld(party, needs, role)) {
        held.add(party);
      } else if (pixit.get("party." + party) instanceof Long ssi) {
        taken.add(ssi);
      }
    }
    for (String party : held) {
      PartyKind kind = PartyKind.find(party).orElseThrow();
      Set<String> wanted = needs.services().getOrDefault(party, Set.of());
      Optional<Identity> free =
          identities(kind).stream()
              .filter(i -> i.services().equals(wanted) && !taken.contains(i.ssi()))
              .findFirst();
      if (free.isEmpty()) {
        String profile = wanted.isEmpty() ? "no service" : String.join(" ", new TreeSet<>(wanted));
        return new Casting(
            pixit,
            "needs for %s one more identity with %s in %s"
                .formatted(party, profile, parameter(kind)));
      }
      taken.add(free.get().ssi());
      cast = cast.with("party." + party, free.get().ssi());
    }
    return new Casting(cast, null);
  }

  private boolean isHeld(String party, Needs needs, Role role) {
    PartyKind kind = PartyKind.find(party).orElseThrow();
    boolean known =
        role == Role.SWMI
            ? !needs.foreigners().contains(party)
            : (kind == PartyKind.GROUP || party.equals(PartyKind.TERMINAL));
    return known && !identities(kind).isEmpty();
  }

  private List<Identity> identities(PartyKind kind) {
    return provisioned.getOrDefault(kind, List.of());
  }

  private static String parameter(PartyKind kind) {
    return kind == PartyKind.GROUP ? "bench.groups" : "bench.users";
  }

  private static Identity identity(PartyKind kind, String text, Set<Long> used) {
    String place = parameter(kind) + ": '" + text + "' ";
    Matcher entry = ENTRY.matcher(text.strip());
    long ssi = entry.matches() ? Long.parseLong(entry.group(1)) : 0;
    if (ssi < 1 || ssi >= Tsi.MAX_SSI) {
      throw new BadInputException(place + "must be an SSI and its services, as in 2001 CR HOLD");
    }
    if (!used.add(ssi)) {
      throw new BadInputException(place + "repeats an SSI");
    }
    Set<String> services = new HashSet<>();
    for (String word :
        Objects.requireNonNullElse(entry.group(2), "").toUpperCase(Locale.ROOT).split("[ +]+")) {
      if (!word.isEmpty()) {
        services.add(
            Service.find(word)
                .orElseThrow(
                    () -> new BadInputException(place + "names the unknown service " + word))
                .name());
      }
    }
    return new Identity(ssi, services);
  }
}
