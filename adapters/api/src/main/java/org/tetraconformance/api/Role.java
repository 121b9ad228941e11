package org.tetraconformance.api;

/** What the IUT is in a test; the suite plays everything else. */
public enum Role implements Keyed {
  SWMI,
  TERMINAL;
  private final String key = Keyed.super.key();

  @Override
  public String key() {
    return key;
  }
}
