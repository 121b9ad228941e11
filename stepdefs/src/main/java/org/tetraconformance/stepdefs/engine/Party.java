package org.tetraconformance.stepdefs.engine;

import org.tetraconformance.stepdefs.script.PartyKind;

/**
 * Whom the suite plays at one end of a message.
 *
 * @param stranger whether it is outside the test, and so has no name but its address
 */
record Party(String name, PartyKind kind, boolean stranger) {}
