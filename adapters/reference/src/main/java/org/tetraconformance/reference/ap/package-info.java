/** Access Priority, ETR 120 annex B. */
@NullMarked
package org.tetraconformance.reference.ap;

import org.jspecify.annotations.NullMarked;
