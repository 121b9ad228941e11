package org.tetraconformance.reports.model;

import org.jspecify.annotations.Nullable;

/** What became of one test. It has no execution if it never started. */
public record TestResult(TestInfo test, Outcome outcome, @Nullable Execution execution) {}
