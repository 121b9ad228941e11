package org.tetraconformance.reports.model;

import org.jspecify.annotations.Nullable;

/**
 * Where a test went wrong.
 *
 * @param step the text of the step
 * @param expected what was awaited
 * @param actual what came instead
 * @param field the field that differs, if a message of the right kind came
 */
public record Failure(String step, String expected, String actual, @Nullable String field) {}
