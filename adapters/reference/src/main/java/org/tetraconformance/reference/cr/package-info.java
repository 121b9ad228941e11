/** Call Report (ETS 300 392-12-2) in the SwMI and in the terminal. */
@NullMarked
package org.tetraconformance.reference.cr;

import org.jspecify.annotations.NullMarked;
