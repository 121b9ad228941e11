package org.tetraconformance.reports.model;

import java.util.List;

/**
 * One step of a scenario.
 *
 * @param text with its keyword
 * @param verdict {@link Verdict#NOT_RUN} for the steps after the one that ended the test
 */
public record StepResult(String text, List<List<String>> table, Verdict verdict) {}
