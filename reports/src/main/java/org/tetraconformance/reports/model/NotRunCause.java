package org.tetraconformance.reports.model;

import java.util.Locale;

/** Why an applicable test was not executed. */
public enum NotRunCause {
  FILTERED,
  OTHER_SHARD,
  NO_INTERFACE,
  TOO_LONG,
  NO_LINK,
  INTERRUPTED;

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
