package org.tetraconformance.stepdefs.script;

/** A scenario is wrong in itself, whatever the IUT does. */
public final class ScriptException extends RuntimeException {
  public ScriptException(String problem) {
    super(problem, null, false, false);
  }
}
