package org.tetraconformance.api;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A mobile network identity, written {@code 262-1}. */
public record Mni(int country, int network) {
  private static final Pattern FORM = Pattern.compile("(\\d{1,4})-(\\d{1,5})");
  private static final int NETWORK_BITS = 14;

  public Mni {
    if (country < 0 || country >= 1 << 10 || network < 0 || network >= 1 << NETWORK_BITS) {
      throw new IllegalArgumentException(
          "'" + country + "-" + network + "' is not an MNI: the most is 1023-16383");
    }
  }

  public static Mni parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new IllegalArgumentException("'" + text + "' is not an MNI such as 262-1");
    }
    return new Mni(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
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
