package org.tetraconformance.codec;

import java.util.stream.Stream;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Flow;
import org.tetraconformance.codec.Field.Kind;

/** The names of the elements that frame SS PDUs. */
final class Framing {
  static final String FACILITY = "facility";
  static final String SS_PDUS = "ss_pdus";
  static final String COUNT = "number_of_ss_pdus";
  static final String MNI = "mni";
  static final String ROUTEING = "routeing";
  static final String ROUTEING_MNI = "routeing_mni";
  static final String DESTINATION = "destination";
  static final String SOURCE = "source";

  /** Ends the name of an ISI address that is an SSI without its MNI. */
  static final String SSI = "_ssi";

  static final Shape SHAPE =
      Shape.of(
          true,
          Stream.of(
                  Field.of(ROUTEING, Kind.INTEGER, 3),
                  Field.of(ROUTEING_MNI, Kind.MNI, 24),
                  Field.of(DESTINATION, Kind.TSI, 48),
                  Field.of(SOURCE, Kind.TSI, 48),
                  Field.of(DESTINATION + SSI, Kind.INTEGER, 24),
                  Field.of(SOURCE + SSI, Kind.INTEGER, 24))
              .map(Field::asOptional)
              .toList());

  private Framing() {}

  /** The checked routeing fields of a part that is to be sent. */
  static Fields routeing(Part part) {
    return CodecException.in(
        part.label(), () -> Values.check(SHAPE.fields(), part.routeing(), "", true));
  }

  /**
   * The checked routeing fields of a flow that has come. Without a code, its addresses imply one.
   */
  static Fields routeing(Flow flow) {
    Fields given =
        CodecException.in(
            flow.service() + " " + flow.name(),
            () -> Values.check(SHAPE.fields(), flow.routeing(), "routeing.", false));
    int implied = (given.has(DESTINATION) ? 1 : 0) + (given.has(SOURCE) ? 2 : 0);
    return Fields.of(ROUTEING, implied).with(given);
  }

  /** Refuses a vendor's CMCE PDU that gives one of these names to something else. */
  static void check(Layout layout) {
    if (!layout.service().equals(Layout.CMCE)) {
      return;
    }
    for (Field field : layout.body().fields().values()) {
      Field item = field.item();
      boolean fits =
          switch (field.name()) {
            case FACILITY -> field.kind() == Kind.BITS;
            case SS_PDUS -> item != null && item.kind() == Kind.BITS;
            case MNI -> field.kind() == Kind.INTEGER && field.width() <= 24;
            default -> true;
          };
      if (!fits) {
        throw layout.source().error(field.name() + " frames SS PDUs, so it must keep its type");
      }
    }
  }
}
