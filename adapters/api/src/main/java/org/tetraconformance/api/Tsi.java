package org.tetraconformance.api;

/** A TETRA subscriber identity of a user (ITSI) or a group (GTSI), written {@code 262-1-1001}. */
public record Tsi(Mni mni, int ssi) {
  public static final int MAX_SSI = (1 << 24) - 1;

  public Tsi {
    if (ssi < 0 || ssi > MAX_SSI) {
      throw new IllegalArgumentException(ssi + " is not an SSI: the most is " + MAX_SSI);
    }
  }

  public static Tsi parse(String text) {
    int dash = text.lastIndexOf('-');
    int ssi = Digits.read(text, dash + 1, text.length(), 8);
    if (ssi < 0 || text.indexOf('-') == dash) {
      throw new IllegalArgumentException("'" + text + "' is not an identity such as 262-1-1001");
    }
    return new Tsi(Mni.parse(text.substring(0, dash)), ssi);
  }

  @Override
  public String toString() {
    return mni + "-" + ssi;
  }
}
