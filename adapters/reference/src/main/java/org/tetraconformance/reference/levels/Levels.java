package org.tetraconformance.reference.levels;

import org.tetraconformance.api.Fields;

/**
 * What is provided to a user or a group.
 *
 * @param level applies unless another is chosen
 * @param basicService all, speech or data
 */
public record Levels(int lowest, int highest, int level, String basicService) {
  static final String ALL = "all";

  /** The closest level within the range. */
  public int nearest(int wanted) {
    return Math.max(lowest, Math.min(highest, wanted));
  }

  boolean contains(int wanted) {
    return nearest(wanted) == wanted && lowest <= highest;
  }

  boolean covers(String asked) {
    return basicService.equals(ALL) || basicService.equals(asked);
  }

  /** These levels with those that a flow names. */
  Levels with(Fields flow) {
    return new Levels(
        flow.integer("lowest", lowest),
        flow.integer("highest", highest),
        flow.integer("level", level),
        basicService);
  }

  Fields fields() {
    return Fields.of("level", level).with("lowest", lowest).with("highest", highest);
  }
}
