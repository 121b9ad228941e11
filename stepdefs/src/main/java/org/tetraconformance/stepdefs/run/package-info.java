/** Chooses the tests of a run, and runs them on Cucumber over one or more connections. */
@NullMarked
package org.tetraconformance.stepdefs.run;

import org.jspecify.annotations.NullMarked;
