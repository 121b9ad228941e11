/** Runs tests on Cucumber through the JUnit Platform: for a command, a build or an IDE. */
@NullMarked
package org.tetraconformance.stepdefs.cucumber;

import org.jspecify.annotations.NullMarked;
