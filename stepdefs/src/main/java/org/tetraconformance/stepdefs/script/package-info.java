/** What a scenario says, as data: its actions, and the parties that they name. */
@NullMarked
package org.tetraconformance.stepdefs.script;

import org.jspecify.annotations.NullMarked;
