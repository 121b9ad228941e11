package org.tetraconformance.stepdefs.engine;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Setup;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.script.PartyKind;
import org.tetraconformance.stepdefs.template.Provision;
import org.tetraconformance.stepdefs.template.Variables;

/** The parties of one test: who they are, and how the IUT is set up for them. */
final class Cast {
  /** No two of its parts are equal, so a time stamp with swapped elements shows. */
  static final LocalDateTime DATE = LocalDateTime.of(2030, 11, 23, 14, 37);

  private final Map<String, Fields> identities = new HashMap<>();
  private final Map<String, Fields> settings = new HashMap<>();
  private final Map<String, Set<String>> services = new HashMap<>();
  private final Map<String, Integer> ssis = new HashMap<>();
  private final Set<String> names;
  private final Fields pixit;
  private final Role role;
  private final Mni network;

  Cast(Set<String> names, Fields pixit, Role role) {
    this.names = names;
    this.pixit = pixit;
    this.role = role;
    network = pixit.mni("network.mni");
  }

  /** The PIXIT, with the identities that the parties have in this test. */
  Fields pixit() {
    return pixit;
  }

  void subscribe(Action.Subscribe step) {
    services.computeIfAbsent(step.party(), none -> new LinkedHashSet<>()).addAll(step.services());
  }

  void configure(String party, Provision provision, Variables variables) {
    identities.merge(party, provision.identity().in(variables), Fields::with);
    settings.merge(party, provision.settings().in(variables), Fields::with);
  }

  Setup setup() {
    return new Setup(
        role == Role.TERMINAL ? location(PartyKind.TERMINAL) : network,
        DATE,
        each(PartyKind.USER, this::subscriber),
        each(PartyKind.GROUP, this::group),
        each(
            PartyKind.PEER,
            peer -> new Setup.Peer(peer, home(peer), peer.equals("GW"), settings(peer))),
        settings(Action.IUT));
  }

  /** The value of a variable such as {@code $B.ssi}. */
  @Nullable Object attribute(String party, String attribute) {
    boolean iut = party.equals(Action.IUT);
    if (!iut && !names.contains(party)) {
      return null;
    }
    return switch (attribute) {
      case "mni" -> (iut ? network : home(party)).toString();
      case "extension" -> (long) (iut ? network : home(party)).extension();
      case "ssi" -> (long) ssi(party);
      case "itsi", "gtsi" -> tsi(party).toString();
      default -> null;
    };
  }

  /** Puts on a stimulus the address that says whom it is from or, for a terminal, to. */
  Message address(Message message, String sender, Fields envelope) {
    return switch (PartyKind.played(sender, role)) {
      case USER, GROUP -> onAir(message, sender);
      case SWMI -> onAir(message, envelope.text("to", PartyKind.TERMINAL));
      case PEER -> message.withPeer(home(sender));
      case OPERATOR, APPLICATION -> message;
    };
  }

  /** Whom a message from the IUT reaches. */
  Party receiver(Message message) {
    return switch (message.port()) {
      case AIR -> receiverOnAir(message);
      case ISI ->
          find(
              PartyKind.PEER,
              peer -> home(peer).toString().equals(message.peer()),
              "network ",
              message.peer());
      case USER -> new Party("user", PartyKind.APPLICATION, false);
      case OPERATOR -> new Party("operator", PartyKind.OPERATOR, false);
    };
  }

  private Party receiverOnAir(Message message) {
    Integer address = message.address();
    if (role == Role.TERMINAL) {
      boolean own = address == null || (address == ssi(PartyKind.TERMINAL) && !message.group());
      return new Party(own ? "SwMI" : "SwMI (from SSI " + address + ")", PartyKind.SWMI, !own);
    }
    if (address == null) {
      throw new LinkException("the bridge sent a message on the air port without an address");
    }
    return message.group()
        ? find(PartyKind.GROUP, group -> ssi(group) == address, "group ", address)
        : find(PartyKind.USER, user -> ssi(user) == address, "SSI ", address);
  }

  private Party find(
      PartyKind kind, Predicate<String> wanted, String stranger, @Nullable Object identity) {
    for (String name : names) {
      if (is(name, kind) && wanted.test(name)) {
        return new Party(name, kind, false);
      }
    }
    return new Party(stranger + identity, kind, true);
  }

  private Message onAir(Message message, String party) {
    return message
        .withAddress(ssi(party))
        .withGroup(is(party, PartyKind.GROUP))
        .withMni(home(party).equals(network) ? null : home(party));
  }

  private Setup.Subscriber subscriber(String user) {
    return new Setup.Subscriber(
        user,
        tsi(user),
        location(user),
        identity(user).flag("registered", true),
        services(user),
        settings(user));
  }

  private Setup.Group group(String group) {
    List<Tsi> members =
        identity(group).has("members")
            ? Provision.members(identity(group).text("members")).stream().map(this::tsi).toList()
            : each(PartyKind.USER, this::tsi);
    return new Setup.Group(group, tsi(group), members, services(group), settings(group));
  }

  private <T> List<T> each(PartyKind kind, Function<String, T> view) {
    List<T> all = new ArrayList<>();
    for (String name : names) {
      if (is(name, kind)) {
        all.add(view.apply(name));
      }
    }
    return List.copyOf(all);
  }

  private static boolean is(String party, PartyKind kind) {
    return PartyKind.find(party).orElse(null) == kind;
  }

  private Tsi tsi(String party) {
    return new Tsi(home(party), ssi(party));
  }

  private int ssi(String party) {
    return ssis.computeIfAbsent(party, name -> pixit.integer("party." + name));
  }

  private Mni home(String party) {
    if (is(party, PartyKind.PEER)) {
      return pixit.mni("party." + party);
    }
    return identity(party).has("home") ? identity(party).mni("home") : network;
  }

  private Mni location(String user) {
    return identity(user).has("location") ? identity(user).mni("location") : home(user);
  }

  private Fields identity(String party) {
    return identities.getOrDefault(party, Fields.NONE);
  }

  private Fields settings(String party) {
    return settings.getOrDefault(party, Fields.NONE);
  }

  private List<String> services(String party) {
    return List.copyOf(services.getOrDefault(party, Set.of()));
  }
}
