/** Documents about a whole run: the test report and JUnit XML. */
@NullMarked
package org.tetraconformance.reports.document;

import org.jspecify.annotations.NullMarked;
