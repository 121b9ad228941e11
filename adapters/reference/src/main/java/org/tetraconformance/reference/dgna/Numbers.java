package org.tetraconformance.reference.dgna;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.reference.swmi.Directory;
import org.tetraconformance.reference.swmi.Group;

/** The ranges of DGNA numbers (H.4.2.1), and the groups that users have defined on them. */
final class Numbers {
  private static final String SPARE_FOR = "dgna_spare_for";

  private final Directory directory;
  private final List<Group> ranges;
  private final Map<Tsi, DynamicGroup> defined = new LinkedHashMap<>();

  Numbers(Directory directory) {
    this.directory = directory;
    ranges = directory.groups().stream().filter(group -> group.settings().has(SPARE_FOR)).toList();
    ranges.forEach(group -> directory.delete(group.gtsi()));
  }

  /** Every number of every range. */
  List<Group> all() {
    return ranges;
  }

  /** The unused numbers in a served user's range. */
  Stream<Group> spare(Tsi servedUser) {
    return ranges.stream()
        .filter(number -> number.settings().tsi(SPARE_FOR).equals(servedUser))
        .filter(number -> directory.group(number.gtsi()).isEmpty());
  }

  DynamicGroup define(Group number, Tsi creator, @Nullable Object name) {
    DynamicGroup group =
        new DynamicGroup(
            number.gtsi(),
            number.settings().tsi(SPARE_FOR),
            creator,
            name,
            number.members(),
            new HashSet<>());
    directory.define(number);
    defined.put(group.gtsi(), group);
    return group;
  }

  void delete(DynamicGroup group) {
    directory.delete(group.gtsi());
    defined.remove(group.gtsi());
  }

  DynamicGroup owned(Tsi gtsi, Tsi servedUser, String otherwise) throws Refusal {
    DynamicGroup group = defined.get(gtsi);
    if (group == null) {
      throw new Refusal("not a DGNA number");
    }
    Refusal.unless(group.servedUser().equals(servedUser), otherwise);
    return group;
  }

  List<Tsi> createdBy(Tsi creator, Tsi servedUser) {
    return defined.values().stream()
        .filter(group -> group.creator().equals(creator) && group.servedUser().equals(servedUser))
        .map(DynamicGroup::gtsi)
        .toList();
  }
}
