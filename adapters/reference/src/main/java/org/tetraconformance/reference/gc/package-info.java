/** Group call (ETR 120, annex A) in the SwMI and in the terminal. */
@NullMarked
package org.tetraconformance.reference.gc;

import org.jspecify.annotations.NullMarked;
