package org.tetraconformance.stepdefs.template;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** What each cell has been read as. Procedures repeat the same few in thousands of steps. */
final class Cells {
  static final Map<String, List<String>> NAMES = new ConcurrentHashMap<>();
  static final Map<String, Value> VALUES = new ConcurrentHashMap<>();
  static final Map<String, Optional<Value>> NUMBERS = new ConcurrentHashMap<>();

  private Cells() {}
}
