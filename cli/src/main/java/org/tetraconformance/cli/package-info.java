/** The command line: a class per command, wiring the other modules together. */
@NullMarked
package org.tetraconformance.cli;

import org.jspecify.annotations.NullMarked;
