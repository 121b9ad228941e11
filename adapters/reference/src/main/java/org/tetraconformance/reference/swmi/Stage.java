package org.tetraconformance.reference.swmi;

import java.util.EnumSet;
import java.util.List;

/** The points of a set-up at which services act, in the order of EN 300 392-9, table 1. */
public enum Stage {
  OUTGOING_PPC,
  OUTGOING_CAD,
  OUTGOING_BARRING,
  OUTGOING_AREA,
  OUTGOING_PC,
  INCOMING_PPC,
  INCOMING_PC,
  INCOMING_CAD,
  INCOMING_BARRING,
  INCOMING_FORWARDING,
  /** The called user is busy. The call goes on if a service frees the user. */
  BUSY,
  /** The called user has been alerted for too long. */
  NO_REPLY,
  /** The called user is detached, is out of coverage, or does not respond. */
  NOT_REACHABLE;

  /** Run where the caller is. */
  static final List<Stage> OUTGOING = List.copyOf(EnumSet.range(OUTGOING_PPC, OUTGOING_PC));

  /** Run in the called party's home and where it is. */
  static final List<Stage> INCOMING = List.copyOf(EnumSet.range(INCOMING_PPC, INCOMING_FORWARDING));
}
