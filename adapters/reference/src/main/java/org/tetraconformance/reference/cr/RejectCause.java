package org.tetraconformance.reference.cr;

/** The causes of table 18 that the reference gives. */
final class RejectCause {
  static final int NOT_SUBSCRIBED = 1;
  static final int COMPLETION_FAILURE = 3;
  static final int INTERWORKING = 4;
  static final int INVALID_CONTENTS = 5;
  static final int TOO_MANY_INVOCATIONS = 6;
  static final int RETENTION_EXPIRED = 7;
  static final int VALIDITY_EXPIRED = 9;
  static final int INTERACTION_NOT_ALLOWED = 10;
  static final int NO_MATCHING_CALL = 11;

  private RejectCause() {}
}
