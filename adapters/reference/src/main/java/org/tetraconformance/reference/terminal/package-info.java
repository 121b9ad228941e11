/** The core of the reference terminal: its calls, and the hooks for services. */
@NullMarked
package org.tetraconformance.reference.terminal;

import org.jspecify.annotations.NullMarked;
