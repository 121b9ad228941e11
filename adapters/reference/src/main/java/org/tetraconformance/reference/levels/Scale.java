package org.tetraconformance.reference.levels;

import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Service;

/** The levels that a service knows. */
public enum Scale {
  AP(Service.AP, 0, 7),
  PC(Service.PC, 1, 11),
  CRT(Service.CRT, 0, 3);

  private final Service service;
  private final int lowest;
  private final int highest;

  Scale(Service service, int lowest, int highest) {
    this.service = service;
    this.lowest = lowest;
    this.highest = highest;
  }

  Service service() {
    return service;
  }

  /** The name of one of the service's settings. */
  String setting(String name) {
    return service.folder() + "_" + name;
  }

  /** What a party's settings provide. */
  public Levels read(Fields settings) {
    int from = settings.integer(setting("lowest"), lowest);
    return new Levels(
        from,
        settings.integer(setting("highest"), highest),
        settings.integer(setting("level"), from),
        settings.text(setting("basic_service"), Levels.ALL));
  }

  /** What a party has while its service is deactivated. */
  Levels least() {
    return new Levels(lowest, lowest, lowest, Levels.ALL);
  }

  boolean holds(Levels levels) {
    return lowest <= levels.lowest()
        && levels.highest() <= highest
        && levels.contains(levels.level());
  }
}
