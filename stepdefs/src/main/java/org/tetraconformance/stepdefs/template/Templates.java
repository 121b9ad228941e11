package org.tetraconformance.stepdefs.template;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tetraconformance.api.Role;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.stepdefs.script.Description;

/** Compiles the messages of one role's steps, each only once. Thread-safe. */
public final class Templates {
  private final Map<Description, Template> received = new ConcurrentHashMap<>();
  private final Map<Description, Stimulus> sent = new ConcurrentHashMap<>();
  private final Signals signals;
  private final Role role;

  public Templates(Signals signals, Role role) {
    this.signals = signals;
    this.role = role;
  }

  public Template received(Description description) {
    return received.computeIfAbsent(
        description, d -> new Template(d, Outline.of(d, signals, role, false)));
  }

  public Stimulus sent(Description description) {
    return sent.computeIfAbsent(description, d -> new Stimulus(Outline.of(d, signals, role, true)));
  }
}
