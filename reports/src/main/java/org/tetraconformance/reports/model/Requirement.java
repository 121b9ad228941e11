package org.tetraconformance.reports.model;

import org.jspecify.annotations.Nullable;

/**
 * One checkable statement of a standard.
 *
 * @param level {@code shall}, {@code should} or {@code may}
 * @param basis {@code normative}, {@code informative} or {@code derived}
 * @param untestable why no black-box test can see it, if so
 */
public record Requirement(
    String id,
    String service,
    String document,
    String clause,
    String level,
    String basis,
    String statement,
    @Nullable String untestable) {}
