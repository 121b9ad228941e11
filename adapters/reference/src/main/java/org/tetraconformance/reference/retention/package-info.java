/** The call information retention of ETS 300 392-12-2, which several services share. */
@NullMarked
package org.tetraconformance.reference.retention;

import org.jspecify.annotations.NullMarked;
