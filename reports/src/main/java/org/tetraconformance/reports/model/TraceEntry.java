package org.tetraconformance.reports.model;

import java.util.Map;

/**
 * One message of a test.
 *
 * @param at protocol time in milliseconds
 * @param sent whether the suite sent it; else the IUT did
 * @param party whom the suite played: {@code A}, {@code G1}, {@code N2}, {@code SwMI}, {@code user}
 * @param name a label such as {@code D-RELEASE + CR CALL-INFO-RETENTION}
 * @param message the members of its bridge frame, less {@code type}
 * @param decoded {@code fields}, and under "parts" each SS PDU or flow with its {@code name} and
 *     {@code fields}; or {@code error}
 * @param failing whether this is the message that ended the test
 */
public record TraceEntry(
    long at,
    boolean sent,
    String party,
    String name,
    Map<String, Object> message,
    Map<String, Object> decoded,
    boolean failing) {}
