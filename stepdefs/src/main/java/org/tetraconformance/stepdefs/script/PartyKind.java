package org.tetraconformance.stepdefs.script;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;

/** The kinds of party that the suite plays. A party's name tells its kind. */
public enum PartyKind {
  USER("A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P,any user", Port.AIR),
  GROUP("G1,G2,G3,G4,G5,G6,G7,G8,any group", Port.AIR),
  PEER("N2,N3,N4,GW,any peer", Port.ISI),
  OPERATOR("operator", Port.OPERATOR),
  /** The network that serves a terminal under test. */
  SWMI("SwMI", Port.AIR),
  /** The user application of a terminal under test. */
  APPLICATION("user", Port.USER);

  /** The user that a terminal under test is. */
  public static final String TERMINAL = "A";

  private static final Map<String, PartyKind> BY_NAME = new HashMap<>();

  static {
    for (PartyKind kind : values()) {
      for (String name : kind.names.split(",")) {
        BY_NAME.put(name, kind);
      }
    }
  }

  private final String names;
  private final Port port;

  PartyKind(String names, Port port) {
    this.names = names;
    this.port = port;
  }

  public static Optional<PartyKind> find(String party) {
    return Optional.ofNullable(BY_NAME.get(party));
  }

  /** The kind of a party that exchanges messages with an IUT in the given role. */
  public static PartyKind played(String party, Role role) {
    boolean swmi = role == Role.SWMI;
    PartyKind kind = find(party).orElse(null);
    if (kind != null && (kind == OPERATOR || kind.hasIdentity() == swmi)) {
      return kind;
    }
    throw new ScriptException(
        "unknown party \"%s\"; a %s test plays %s"
            .formatted(
                party,
                role.key(),
                swmi ? "A to P, G1 to G8, N2 to N4, GW and operator" : "SwMI, user and operator"));
  }

  /** Whether a name stands for every party of its kind. */
  public static boolean isWildcard(String party) {
    return party.startsWith("any ");
  }

  /** Whether parties of this kind have an identity in the PIXIT and a place in the set-up. */
  public boolean hasIdentity() {
    return this == USER || this == GROUP || this == PEER;
  }

  public Port port() {
    return port;
  }
}
