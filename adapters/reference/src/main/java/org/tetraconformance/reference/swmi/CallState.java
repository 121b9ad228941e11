package org.tetraconformance.reference.swmi;

/** How far a call in the SwMI has come. */
public enum CallState {
  /** Its set-up has arrived, and nothing has been done yet. */
  NEW,
  /** Services act on it, or it waits for a channel. */
  PROCEEDING,
  OFFERED,
  ALERTING,
  /** The called user has answered, and the originating SwMI has yet to acknowledge. */
  ANSWERED,
  ACTIVE,
  RELEASED
}
