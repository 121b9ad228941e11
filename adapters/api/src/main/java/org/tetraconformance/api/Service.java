package org.tetraconformance.api;

import java.util.Locale;
import java.util.Optional;

/** The services that the suite tests. A constant's name is the key in flows and test ids. */
public enum Service {
  BASIC("Basic call"),
  SS("Generic supplementary service procedures"),
  CR("Call Report"),
  HOLD("Call Hold"),
  CRT("Call Retention"),
  CCNR("Call Completion on No Reply"),
  GC("Group call"),
  OC("Open channel"),
  AP("Access Priority"),
  PC("Priority Call"),
  PPC("Pre-emptive Priority Call"),
  CAD("Call Authorized by Dispatcher"),
  LE("Late Entry"),
  DGNA("Dynamic Group Number Assignment"),
  TC("Transfer of Control");

  private final String title;

  Service(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The name of this service's folders and data files. */
  public String folder() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Service> find(String name) {
    for (Service service : values()) {
      if (service.name().equals(name)) {
        return Optional.of(service);
      }
    }
    return Optional.empty();
  }
}
