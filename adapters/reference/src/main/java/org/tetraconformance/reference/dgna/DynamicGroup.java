package org.tetraconformance.reference.dgna;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Tsi;

/**
 * A group that a user has defined.
 *
 * @param members the same set as in the SwMI's directory
 * @param told the members that have acknowledged it
 */
record DynamicGroup(
    Tsi gtsi,
    Tsi servedUser,
    Tsi creator,
    @Nullable Object name,
    Set<Tsi> members,
    Set<Tsi> told) {}
