package org.tetraconformance.reports.model;

import java.util.List;
import java.util.Locale;

/** The outcome of one test. Constants stand in order from best to worst. */
public enum Verdict {
  NOT_APPLICABLE,
  PASS,
  NOT_RUN,
  INCONC,
  FAIL,
  ERROR;

  /** The order in which people expect to read totals. */
  public static final List<Verdict> AS_REPORTED =
      List.of(PASS, FAIL, INCONC, ERROR, NOT_RUN, NOT_APPLICABLE);

  private final String key = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public String key() {
    return key;
  }

  public boolean isWorseThan(Verdict other) {
    return compareTo(other) > 0;
  }
}
