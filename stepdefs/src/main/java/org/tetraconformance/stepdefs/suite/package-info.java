/** The abstract test suite: features, procedures and requirements, read and linted. */
@NullMarked
package org.tetraconformance.stepdefs.suite;

import org.jspecify.annotations.NullMarked;
