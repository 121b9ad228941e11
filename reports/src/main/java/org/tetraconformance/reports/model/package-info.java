/** The result model: all that a report is written from. */
@NullMarked
package org.tetraconformance.reports.model;

import org.jspecify.annotations.NullMarked;
