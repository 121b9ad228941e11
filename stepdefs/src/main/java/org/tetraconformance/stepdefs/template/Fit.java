package org.tetraconformance.stepdefs.template;

import java.util.List;
import java.util.Map;

/** How a message compares with a template. */
public sealed interface Fit {
  /** It is another kind of message. */
  Fit OTHER = new Other();

  /**
   * The template accepts it.
   *
   * @param parts the positions of the parts that the template's parts matched
   */
  record Match(List<Integer> parts, Map<String, Object> bindings) implements Fit {}

  /** It is the right kind of message, with a wrong field. */
  record Near(Difference difference) implements Fit {}

  record Other() implements Fit {}
}
