/** Transfer of control, ETR 120 annex J. */
@NullMarked
package org.tetraconformance.reference.tc;

import org.jspecify.annotations.NullMarked;
