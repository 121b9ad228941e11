/** The core of the reference SwMI: users, calls, channels, and the hooks for services. */
@NullMarked
package org.tetraconformance.reference.swmi;

import org.jspecify.annotations.NullMarked;
