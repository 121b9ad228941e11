package org.tetraconformance.reports.assessment;

/** What the list of known failures says about a result. */
public enum Listing {
  NONE(""),
  KNOWN(" [known failure]"),
  STALE(" [passes, but is listed as a known failure]");

  private final String suffix;

  Listing(String suffix) {
    this.suffix = suffix;
  }

  /** What follows the title or the verdict. */
  public String suffix() {
    return suffix;
  }
}
