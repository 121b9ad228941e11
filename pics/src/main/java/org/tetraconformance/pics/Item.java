package org.tetraconformance.pics;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A question of the proforma.
 *
 * @param number such as {@code A.301/2}
 * @param prerequisite its table's; one of its own is part of the status
 * @param since the edition of the proforma that first asked it
 */
record Item(
    String number,
    String name,
    String description,
    String reference,
    Expression prerequisite,
    Status status,
    int since) {

  Status.Fixed statusGiven(Set<String> claims) {
    return prerequisite.holds(claims) ? status.given(claims) : Status.NOT_APPLICABLE;
  }

  /** The items whose answers decide this one's status. */
  List<String> dependencies() {
    return Stream.concat(Stream.of(prerequisite), status.conditions())
        .flatMap(condition -> condition.items().stream())
        .distinct()
        .toList();
  }
}
