/** Call Retention, ETS 300 392-11-24 and ETR 120 annex E. */
@NullMarked
package org.tetraconformance.reference.crt;

import org.jspecify.annotations.NullMarked;
