package org.tetraconformance.reference.ppc;

import java.util.List;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;

/** Turns the subscriber identities of a PDU into full identities, and back (5.5.6, 5.5.14). */
final class Subscribers {
  static final String LIST = "subscribers";
  static final int RANGE = 15;

  private Subscribers() {}

  /** In full, since the PDU may leave the network. */
  static Fields identity(Tsi party) {
    return Fields.of("ssi", party.ssi()).with("extension", party.mni().extension());
  }

  static Tsi tsi(Fields identity, Mni network) {
    return new Tsi(
        Mni.ofExtension(identity.integer("extension", network.extension())),
        identity.integer("ssi"));
  }

  static List<Tsi> read(Fields pdu, Mni network) {
    return pdu.list(LIST, Fields.class).stream().map(identity -> tsi(identity, network)).toList();
  }

  static boolean isRange(Fields pdu) {
    return pdu.integer("range_type") == RANGE;
  }

  /** The elements that name some parties. */
  static Fields write(List<Tsi> parties, boolean range) {
    return Fields.of("range_type", range ? RANGE : parties.size())
        .with(LIST, parties.stream().map(Subscribers::identity).toList());
  }
}
