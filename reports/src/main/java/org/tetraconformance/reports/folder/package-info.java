/** Which files of an output folder are the suite's. */
@NullMarked
package org.tetraconformance.reports.folder;

import org.jspecify.annotations.NullMarked;
