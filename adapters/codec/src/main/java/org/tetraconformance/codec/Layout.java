package org.tetraconformance.codec;

import org.tetraconformance.support.YamlNode;

/**
 * One PDU, less its PDU type.
 *
 * @param service the key of its service, or {@link #CMCE}
 * @param code its PDU type
 */
record Layout(
    String service,
    String name,
    int code,
    boolean uplink,
    boolean downlink,
    String about,
    Structure body,
    YamlNode source) {
  static final String CMCE = "CMCE";
  static final int CODE_BITS = 5;

  boolean goes(boolean up) {
    return up ? uplink : downlink;
  }
}
