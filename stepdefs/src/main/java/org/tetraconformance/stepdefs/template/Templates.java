package org.tetraconformance.stepdefs.template;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.tetraconformance.api.Role;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.stepdefs.script.Description;

/** Compiles the messages of one role's steps, each only once. Thread-safe. */
public final class Templates {
  private final Map<Description, Template> received = new ConcurrentHashMap<>();
  private final Map<Description, Stimulus> sent = new ConcurrentHashMap<>();
  private final Function<Description, Template> toTemplate;
  private final Function<Description, Stimulus> toStimulus;

  public Templates(Signals signals, Role role) {
    toTemplate = d -> new Template(d, Outline.of(d, signals, role, false));
    toStimulus = d -> new Stimulus(Outline.of(d, signals, role, true));
  }

  public Template received(Description description) {
    Template known = received.get(description);
    return known != null ? known : received.computeIfAbsent(description, toTemplate);
  }

  public Stimulus sent(Description description) {
    Stimulus known = sent.get(description);
    return known != null ? known : sent.computeIfAbsent(description, toStimulus);
  }
}
