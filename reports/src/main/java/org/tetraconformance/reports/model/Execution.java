package org.tetraconformance.reports.model;

import java.util.List;
import java.util.Map;

/**
 * The evidence of one test.
 *
 * @param startedAt wall time in milliseconds since 1970
 * @param protocolMillis the time that passed on the suite's clock
 * @param warnings each "should" that was not met
 * @param setup the {@code setup} member of the reset frame
 */
public record Execution(
    long startedAt,
    long wallMillis,
    long protocolMillis,
    List<String> warnings,
    List<StepResult> steps,
    Map<String, Object> setup,
    List<TraceEntry> trace) {}
