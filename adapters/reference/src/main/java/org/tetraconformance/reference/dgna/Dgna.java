package org.tetraconformance.reference.dgna;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.terminal.Terminal;

/** Installs the entities of dynamic group number assignment. */
public final class Dgna {
  static final String ACK_REQUESTED = "acknowledgement_requested";
  static final String ACCEPTED = "accepted";
  static final String NOT_PROVIDED = "not provided by the network";

  private Dgna() {}

  public static void install(Swmi swmi) {
    if (swmi.environment().supports("DGNA.swmi")) {
      Numbers numbers = new Numbers(swmi.directory());
      Distribution distribution = new Distribution(swmi);
      Composition composition = new Composition(swmi);
      swmi.install(Service.DGNA, ListSearch::new);
      swmi.install(Service.DGNA, same -> composition);
      swmi.install(Service.DGNA, same -> distribution);
      swmi.install(Service.DGNA, same -> new OperatorAssignment(swmi, numbers));
      swmi.install(
          Service.DGNA, same -> new GroupManagement(swmi, numbers, composition, distribution));
    }
  }

  public static void install(Terminal terminal) {
    terminal.install(Service.DGNA, AssignedGroups::new);
    terminal.install(Service.DGNA, ManagementAgent::new);
  }

  static Part part(String name, Fields fields) {
    return Part.of("DGNA", name, fields);
  }

  /** The identities in a list field. */
  static List<Tsi> identities(Fields fields, String name) {
    return fields.list(name, String.class).stream().map(Tsi::parse).toList();
  }

  /** A group's entry in ASSIGN or DEASSIGN. The extension makes it valid in any network. */
  static Fields entry(Tsi group) {
    return Fields.of("group_ssi", group.ssi()).with("group_extension", group.mni().extension());
  }

  static Fields assignment(Environment environment, Tsi group, @Nullable Object name) {
    return entry(group)
        .with("mnemonic_group_name", environment.supports("DGNA.names") ? name : null);
  }

  /** An ASSIGN or DEASSIGN that asks to be acknowledged. */
  static Part order(String name, List<Fields> groups) {
    return part(name, Fields.of("groups", groups).with(ACK_REQUESTED, 1));
  }

  static Tsi groupOf(Fields entry, Mni network) {
    return Objects.requireNonNull(Elements.identity("group", entry, network));
  }
}
