/** Tables as TTCN-3 templates: the values that a step sends, and those that it accepts. */
@NullMarked
package org.tetraconformance.stepdefs.template;

import org.jspecify.annotations.NullMarked;
