/** Showing text from any source as nothing but text. */
@NullMarked
package org.tetraconformance.reports.text;

import org.jspecify.annotations.NullMarked;
