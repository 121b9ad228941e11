/** The messages of one test as a chart, as text and as a packet capture. */
@NullMarked
package org.tetraconformance.reports.trace;

import org.jspecify.annotations.NullMarked;
