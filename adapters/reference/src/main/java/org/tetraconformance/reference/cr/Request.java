package org.tetraconformance.reference.cr;

import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.reference.swmi.Isi;

/**
 * One invocation of Call Report.
 *
 * @param validity coded as in table 17
 */
record Request(Tsi caller, Tsi called, int basicService, int cri, int validity) {
  /** Reads a CALL REPORT request, and supplies the default validity. */
  static Request of(Tsi caller, Fields pdu, Fields pixit) {
    return new Request(
        caller,
        Pdus.identity("called_party", pdu),
        pdu.integer(Pdus.SERVICE),
        pdu.integer(Pdus.CRI),
        pdu.integer(Pdus.VALIDITY, pixit.integer("CR.default_validity")));
  }

  /** The PDU for another SwMI. Only its routeing can name the caller. */
  Part overIsi() {
    Fields fields =
        Pdus.address("called_party", called)
            .with(Pdus.SERVICE, basicService)
            .with(Pdus.CRI, cri)
            .with(Pdus.VALIDITY, validity);
    return Pdus.part(Pdus.REQUEST, fields)
        .withRouteing(Fields.of("routeing", Isi.FROM_SWMI_OF_TERMINAL).with("source", caller));
  }
}
