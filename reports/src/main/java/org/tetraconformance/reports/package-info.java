/** Turns results into the console, the files of an output folder, and an exit status. */
@NullMarked
package org.tetraconformance.reports;

import org.jspecify.annotations.NullMarked;
