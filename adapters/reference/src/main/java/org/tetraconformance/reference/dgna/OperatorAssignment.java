package org.tetraconformance.reference.dgna;

import java.util.ArrayList;
import java.util.List;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.swmi.Group;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** Gives groups to a user, and takes them away, on the operator's command (8.1.2). */
final class OperatorAssignment implements SwmiService {
  private final Swmi swmi;
  private final Numbers numbers;

  OperatorAssignment(Swmi swmi, Numbers numbers) {
    this.swmi = swmi;
    this.numbers = numbers;
  }

  @Override
  public void command(Signal command) {
    Fields fields = command.fields();
    if (command.name().equals("assign groups")) {
      assign(fields.tsi("user"), fields.list("groups", Fields.class));
    } else if (command.name().equals("deassign groups")) {
      deassign(fields.tsi("user"), Dgna.identities(fields, "groups"));
    }
  }

  private void assign(Tsi user, List<Fields> groups) {
    List<Fields> entries = new ArrayList<>();
    for (Fields group : groups) {
      Tsi gtsi = group.tsi("group");
      numbers.all().stream()
          .filter(number -> number.gtsi().equals(gtsi))
          .forEach(swmi.directory()::define);
      swmi.directory().group(gtsi).ifPresent(known -> known.members().add(user));
      entries.add(Dgna.assignment(swmi.environment(), gtsi, group.get("name")));
    }
    swmi.tell(user, Dgna.order("ASSIGN", entries));
  }

  private void deassign(Tsi user, List<Tsi> groups) {
    List<Tsi> left = groups.isEmpty() ? numbers.all().stream().map(Group::gtsi).toList() : groups;
    for (Tsi gtsi : left) {
      swmi.directory()
          .group(gtsi)
          .filter(group -> group.members().remove(user) && group.members().isEmpty())
          .ifPresent(emptied -> swmi.directory().delete(gtsi));
    }
    swmi.tell(user, Dgna.order("DEASSIGN", groups.stream().map(Dgna::entry).toList()));
  }
}
