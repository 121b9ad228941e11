package org.tetraconformance.stepdefs.template;

/**
 * The first field of a message that a template does not accept.
 *
 * @param agreed how many rows were met before it, to tell the nearest miss
 */
public record Difference(String field, String expected, String actual, int agreed) {
  public String inWords() {
    return field + " is " + actual + ", expected " + expected;
  }

  Difference after(int rows) {
    return new Difference(field, expected, actual, agreed + rows);
  }
}
