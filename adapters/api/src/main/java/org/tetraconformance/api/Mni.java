package org.tetraconformance.api;

/** A mobile network identity, written {@code 262-1}. */
public record Mni(int country, int network) {

  private static final int NETWORK_BITS = 14;

  public Mni {
    if (country < 0 || country >= 1 << 10 || network < 0 || network >= 1 << NETWORK_BITS) {
      throw new IllegalArgumentException(
          "'" + country + "-" + network + "' is not an MNI: the most is 1023-16383");
    }
  }

  public static Mni parse(String text) {
    int dash = text.indexOf('-');
    int country = Digits.read(text, 0, dash, 4);
    int network = Digits.read(text, dash + 1, text.length(), 5);
    if (country < 0 || network < 0) {
      throw new IllegalArgumentException("'" + text + "' is not an MNI such as 262-1");
    }
    return new Mni(country, network);
  }

  /** Reads the 24-bit address extension of a PDU. */
  public static Mni ofExtension(int extension) {
    return new Mni(extension >> NETWORK_BITS, extension & ((1 << NETWORK_BITS) - 1));
  }

  public int extension() {
    return (country << NETWORK_BITS) | network;
  }

  @Override
  public String toString() {
    return country + "-" + network;
  }
}
