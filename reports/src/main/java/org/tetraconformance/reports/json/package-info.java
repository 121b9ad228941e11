/** The result model as JSON, and back. */
@NullMarked
package org.tetraconformance.reports.json;

import org.jspecify.annotations.NullMarked;
