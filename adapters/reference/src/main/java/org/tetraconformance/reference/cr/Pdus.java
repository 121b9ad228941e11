package org.tetraconformance.reference.cr;

import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;

/** Names and builds what the Call Report entities exchange. */
final class Pdus {
  static final String RETENTION = "CALL-INFO-RETENTION";
  static final String REQUEST = "CALL REPORT request";
  static final String RESULT = "CALL REPORT indication";
  static final String REPORTING = "CALL REPORTING indication";
  static final String AVAILABILITY = "ISI-SS-CR";
  static final String SERVICE = "basic_service_information";
  static final String VALIDITY = "message_validity_timer";
  static final String CAUSE = "reject_cause";
  static final String CRI = "cri";
  static final int MAX_CRI = 5;

  private Pdus() {}

  static Part part(String name, Fields fields) {
    return Part.of(Service.CR.name(), name, fields);
  }

  /** Call Report always gives an identity in full. */
  static Fields address(String party, Tsi identity) {
    return Fields.of(party + "_ssi", identity.ssi())
        .with(party + "_extension", identity.mni().extension());
  }

  static Tsi identity(String party, Fields pdu) {
    return new Tsi(Mni.ofExtension(pdu.integer(party + "_extension")), pdu.integer(party + "_ssi"));
  }

  static Part accepted(int cri) {
    return part(RESULT, Fields.of(CRI, cri).with("accepted_rejected", 0));
  }

  static Part rejected(int cri, int cause) {
    return part(RESULT, Fields.of(CRI, cri).with("accepted_rejected", 1).with(CAUSE, cause));
  }
}
