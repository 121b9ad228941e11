package org.tetraconformance.pics;

import java.util.ArrayList;
import java.util.List;

/** A table of the proforma, with the limits on how many of its options may be claimed. */
record Table(
    String number,
    String title,
    Expression prerequisite,
    List<Item> items,
    List<List<String>> exactlyOne,
    List<List<String>> atMostOne) {

  /** What a form prints under the title. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!prerequisite.items().isEmpty()) {
      notes.add("Prerequisite: " + prerequisite);
    }
    items.stream()
        .flatMap(item -> item.status().outcomes())
        .filter(Status.Fixed::grouped)
        .distinct()
        .forEach(group -> notes.add(group + ": claim at least one of these"));
    exactlyOne.forEach(names -> notes.add("Claim exactly one of " + String.join(", ", names)));
    atMostOne.forEach(names -> notes.add("Claim at most one of " + String.join(", ", names)));
    return notes;
  }
}
