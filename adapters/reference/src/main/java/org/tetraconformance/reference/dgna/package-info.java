/** Dynamic group number assignment, ETR 120 annex H. */
@NullMarked
package org.tetraconformance.reference.dgna;

import org.jspecify.annotations.NullMarked;
