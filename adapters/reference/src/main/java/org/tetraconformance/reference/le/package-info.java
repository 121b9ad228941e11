/** Late Entry (ETR 120, annex G) in the SwMI and in the terminal. */
@NullMarked
package org.tetraconformance.reference.le;

import org.jspecify.annotations.NullMarked;
