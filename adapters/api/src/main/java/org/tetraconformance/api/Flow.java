package org.tetraconformance.api;

/** Supplementary service information whose coding is not at hand, by its stage 1 or 2 name. */
public record Flow(String service, String name, Fields fields) {
  static Flow of(Fields members) {
    return new Flow(members.text("service"), members.text("name"), members.fields("fields"));
  }

  Fields members() {
    return Fields.of("service", service).with("name", name).with("fields", fields);
  }
}
