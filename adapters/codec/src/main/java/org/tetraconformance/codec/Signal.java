package org.tetraconformance.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tetraconformance.api.Fields;

/**
 * A carrier (CMCE PDU, ISI flow, primitive or command) and the SS information in it.
 *
 * @param name the carrier's name, or {@link #NO_CARRIER}
 */
public record Signal(String name, Fields fields, List<Part> parts) {
  /** The name of a signal whose parts travel by themselves. */
  public static final String NO_CARRIER = "";

  public Signal {
    parts = List.copyOf(parts);
  }

  public static Signal of(String name, Fields fields) {
    return new Signal(name, fields, List.of());
  }

  /** Adds a part after the others. */
  public Signal with(Part part) {
    List<Part> more = new ArrayList<>(parts);
    more.add(part);
    return new Signal(name, fields, more);
  }

  /** Finds the first part with this name. */
  public Optional<Part> part(String service, String name) {
    return parts.stream().filter(part -> part.is(service, name)).findFirst();
  }

  /** Reads like {@code D-RELEASE + CR CALL-INFO-RETENTION}. */
  public String label() {
    if (parts.isEmpty()) {
      return name;
    }
    StringBuilder label = new StringBuilder(name);
    for (Part part : parts) {
      label.append(label.isEmpty() ? "" : " + ").append(part.label());
    }
    return label.toString();
  }
}
