/** What the reference SwMI and terminal share: time, the wire, causes and SS types. */
@NullMarked
package org.tetraconformance.reference.core;

import org.jspecify.annotations.NullMarked;
