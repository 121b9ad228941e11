package org.tetraconformance.api;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A TETRA subscriber identity of a user (ITSI) or a group (GTSI), written {@code 262-1-1001}. */
public record Tsi(Mni mni, int ssi) {
  public static final int MAX_SSI = (1 << 24) - 1;
  private static final Pattern FORM = Pattern.compile("(\\d+-\\d+)-(\\d{1,8})");

  public Tsi {
    if (ssi < 0 || ssi > MAX_SSI) {
      throw new IllegalArgumentException(ssi + " is not an SSI: the most is " + MAX_SSI);
    }
  }

  public static Tsi parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new IllegalArgumentException("'" + text + "' is not an identity such as 262-1-1001");
    }
    return new Tsi(Mni.parse(form.group(1)), Integer.parseInt(form.group(2)));
  }

  @Override
  public String toString() {
    return mni + "-" + ssi;
  }
}
