/** Runs one test against an adapter, and gives the verdict. */
@NullMarked
package org.tetraconformance.stepdefs.engine;

import org.jspecify.annotations.NullMarked;
