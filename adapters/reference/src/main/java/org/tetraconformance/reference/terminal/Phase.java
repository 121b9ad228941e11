package org.tetraconformance.reference.terminal;

/** How far a call in the terminal has come. */
public enum Phase {
  NEW,
  /** U-SETUP has gone out, and the call is not connected yet. */
  CALLING,
  /** The user is alerted to an incoming call. */
  ALERTING,
  /** U-CONNECT has gone out. */
  ANSWERED,
  ACTIVE,
  /** U-DISCONNECT has gone out. */
  CLEARING,
  RELEASED
}
