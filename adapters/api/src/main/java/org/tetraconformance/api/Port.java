package org.tetraconformance.api;

/** A boundary of the IUT at which the suite exchanges messages. */
public enum Port implements Keyed {
  /** Between CMCE and MLE. */
  AIR,
  /** Towards another SwMI or a gateway. */
  ISI,
  /** A terminal's TNSS-SAP and TNCC-SAP. */
  USER,
  /** Management and mobility. */
  OPERATOR;
  private final String key = Keyed.super.key();

  @Override
  public String key() {
    return key;
  }
}
