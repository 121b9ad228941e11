package org.tetraconformance.api;

/**
 * Supplementary service information whose coding is not at hand, by its stage 1 or 2 name.
 *
 * @param routeing what would frame it as an SS PDU on the uplink or the ISI; may be empty
 */
public record Flow(String service, String name, Fields fields, Fields routeing) {

  static Flow of(Fields members) {
    return new Flow(
        members.text("service"),
        members.text("name"),
        members.fields("fields"),
        members.fields("routeing"));
  }

  Fields members() {
    return Fields.of("service", service)
        .with("name", name)
        .with("fields", fields)
        .with("routeing", routeing.isEmpty() ? null : routeing);
  }
}
