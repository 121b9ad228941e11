/** Priority Call, ETR 120 annex C. */
@NullMarked
package org.tetraconformance.reference.pc;

import org.jspecify.annotations.NullMarked;
