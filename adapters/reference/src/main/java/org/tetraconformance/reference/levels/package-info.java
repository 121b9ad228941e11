/**
 * What Access Priority, Priority Call and Call Retention share: a range of levels for each party,
 * and its management.
 */
@NullMarked
package org.tetraconformance.reference.levels;

import org.jspecify.annotations.NullMarked;
