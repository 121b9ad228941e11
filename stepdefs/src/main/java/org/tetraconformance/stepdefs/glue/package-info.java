/** The closed step vocabulary, as Cucumber sees it. */
@NullMarked
package org.tetraconformance.stepdefs.glue;

import org.jspecify.annotations.NullMarked;
