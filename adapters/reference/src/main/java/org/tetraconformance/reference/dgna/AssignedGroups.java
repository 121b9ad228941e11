package org.tetraconformance.reference.dgna;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.terminal.Downlink;
import org.tetraconformance.reference.terminal.Terminal;
import org.tetraconformance.reference.terminal.TerminalService;

/** The terminal's table of groups that came by ASSIGN. */
final class AssignedGroups implements TerminalService {
  private static final int FIRST_DETACHED_MODE = 4;
  private static final int NO_ROOM = 3;
  private static final String RESULT = "result_of_assignment";

  private final Terminal terminal;
  private final Environment environment;
  private final Set<Tsi> table = new LinkedHashSet<>();

  AssignedGroups(Terminal terminal) {
    this.terminal = terminal;
    environment = terminal.environment();
  }

  @Override
  public boolean receive(Downlink downlink) {
    boolean assigns = downlink.name().equals("ASSIGN");
    if (!assigns && !downlink.name().equals("DEASSIGN")) {
      return false;
    }
    List<Fields> entries = downlink.fields().list("groups", Fields.class);
    Fields answer;
    if (assigns) {
      answer = Fields.of("groups", entries.stream().map(this::assign).toList());
    } else {
      List<Fields> meant = entries.isEmpty() ? table.stream().map(Dgna::entry).toList() : entries;
      answer =
          Fields.of("groups", meant.stream().map(this::deassign).toList())
              .with("acknowledgement_complete", 1);
    }
    if (downlink.fields().integer(Dgna.ACK_REQUESTED) == 1) {
      // Orders come from the home SwMI (H.4.4), so the answer goes there, and never in a call.
      terminal.facilityToHome(Dgna.part(downlink.name() + " ACK", answer));
    }
    return true;
  }

  private Fields assign(Fields entry) {
    Tsi group = Dgna.groupOf(entry, terminal.network());
    Fields answer = Elements.pick(entry, "group_ssi", "group_extension");
    if (!table.contains(group)
        && table.size() >= environment.setup().settings().integer("dgna_room", Integer.MAX_VALUE)) {
      return answer.with(RESULT, NO_ROOM);
    }
    table.add(group);
    boolean attached =
        environment.supports("DGNA.terminal_attach")
            && entry.integer("group_identity_attachment_mode") < FIRST_DETACHED_MODE;
    if (attached) {
      terminal.groups().add(group);
    } else {
      terminal.groups().remove(group);
    }
    terminal.indicate(
        "DGNA ASSIGN indication",
        Fields.of("group", group).with("name", entry.get("mnemonic_group_name")));
    return answer.with(RESULT, 1).with("result_of_attachment", attached ? 1 : 0);
  }

  private Fields deassign(Fields entry) {
    Tsi group = Dgna.groupOf(entry, terminal.network());
    table.remove(group);
    terminal.groups().remove(group);
    terminal.indicate("DGNA DEASSIGN indication", Fields.of("group", group));
    return entry.with("result_of_deassignment", 1);
  }
}
