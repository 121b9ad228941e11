package org.tetraconformance.reference.swmi;

/** What mobility management says about a user. */
public enum Move {
  REGISTERED,
  DEREGISTERED,
  LOST_COVERAGE,
  REGAINED_COVERAGE,
  ROAMED,
  MIGRATED_OUT,
  MIGRATED_IN
}
