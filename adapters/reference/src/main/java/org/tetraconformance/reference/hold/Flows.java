package org.tetraconformance.reference.hold;

import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Part;
import org.tetraconformance.reference.swmi.Isi;
import org.tetraconformance.reference.swmi.Leg;

/** The information flows of 5.1, and their carriers on the ISI (table 8). */
final class Flows {
  static final String SERVICE = "HOLD";
  static final String INFORM_1 = "INFORM 1";
  static final String INFORM_2 = "INFORM 2";
  static final String INFORM_3 = "INFORM 3";
  static final String RD_LOCATION_CHANGE = "rd_LOCATION CHANGE";
  static final String RE_LOCATION_CHANGE = "re_LOCATION CHANGE";
  static final String RE_LOCATION_CHANGE_RESPONSE = "re_LOCATION CHANGE response";
  static final String RESTORE_PREPARE = "ISI-CALL RESTORE PREPARE";
  static final String RESTORE_PREPARE_RESPONSE = "ISI-CALL RESTORE PREPARE response";
  static final String RESTORATION = "ISI-CALL RESTORATION";

  private Flows() {}

  static Part part(String name, Fields fields) {
    return Part.of(SERVICE, name, fields);
  }

  /** An INFORM for FE5, at the far end of a leg. */
  static Part forAffectedUser(String inform, Leg affected) {
    Part part = part(inform, Fields.NONE);
    return affected.isPeer() ? part.withRouteing(Fields.of("routeing", Isi.TO_PARTICIPANTS)) : part;
  }
}
