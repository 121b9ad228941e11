/** Pre-emptive Priority Call, EN 300 392-12-16 and ETR 120 annex D. */
@NullMarked
package org.tetraconformance.reference.ppc;

import org.jspecify.annotations.NullMarked;
