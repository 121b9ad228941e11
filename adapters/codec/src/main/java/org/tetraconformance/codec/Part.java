package org.tetraconformance.codec;

import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;

/**
 * An SS PDU or an information flow.
 *
 * @param routeing the fields of {@code Signals.routeing()} that frame it
 * @param problem why it could not be decoded, if so
 */
public record Part(
    String service, String name, Fields fields, Fields routeing, @Nullable String problem) {

  public static Part of(String service, String name, Fields fields) {
    return new Part(service, name, fields, Fields.NONE, null);
  }

  public Part withRouteing(Fields routeing) {
    return new Part(service, name, fields, routeing, problem);
  }

  public boolean is(String service, String name) {
    return this.service.equals(service) && this.name.equals(name);
  }

  /** Reads like {@code CR CALL-INFO-RETENTION} or {@code SS NOT SUPPORTED}. */
  public String label() {
    return service + " " + name;
  }
}
