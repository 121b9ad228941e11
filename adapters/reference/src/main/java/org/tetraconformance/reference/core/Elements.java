package org.tetraconformance.reference.core;

import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;

/** Reads and writes elements that many PDUs share. */
public final class Elements {
  /** The lowest call priority that is pre-emptive. */
  public static final int PRE_EMPTIVE = 12;

  private Elements() {}

  /** The SSI of a party such as {@code calling_party}, with its extension if it is foreign. */
  public static Fields address(String party, Tsi identity, Mni network) {
    return Fields.of(party + "_ssi", identity.ssi())
        .with(
            party + "_extension",
            identity.mni().equals(network) ? null : identity.mni().extension());
  }

  /** The identity of a party such as {@code calling_party}, if the PDU has one. */
  public static @Nullable Tsi identity(String party, Fields pdu, Mni network) {
    if (!pdu.has(party + "_ssi")) {
      return null;
    }
    return new Tsi(
        Mni.ofExtension(pdu.integer(party + "_extension", network.extension())),
        pdu.integer(party + "_ssi"));
  }

  /** Those of the named fields that are present. */
  public static Fields pick(Fields from, String... names) {
    Fields picked = Fields.NONE;
    for (String name : names) {
      picked = picked.with(name, from.get(name));
    }
    return picked;
  }

  /** The same signal with one field set. */
  public static Signal with(Signal signal, String name, @Nullable Object value) {
    return new Signal(signal.name(), signal.fields().with(name, value), signal.parts());
  }

  /** Whether a set-up asks for a point-to-point call. */
  public static boolean isIndividual(Fields setup) {
    return (setup.integer("basic_service_information", 0) & 0b1100) == 0;
  }

  /** Whether a set-up asks for "speech" or "data". */
  public static String basicService(Fields setup) {
    return setup.integer("basic_service_information", 0) >> 5 == 0 ? "speech" : "data";
  }
}
