package org.tetraconformance.reports.model;

import java.util.List;

/**
 * What a test is, whatever became of it.
 *
 * @param requirements ids, the chief one first
 * @param coding {@code bits} if all its service information is bit-exact, else {@code flows}; empty
 *     if the filters left the test out
 * @param optional whether it tests an option, rather than what every product with the service has
 * @param source the feature file and line
 */
public record TestInfo(
    String id,
    String title,
    String service,
    String role,
    List<String> requirements,
    String coding,
    boolean optional,
    String source) {}
