package org.tetraconformance.reference;

import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.terminal.Terminal;

/** Every service of the reference. Each runs only if the PICS claims it. */
final class Services {
  private Services() {}

  static Swmi swmi(Environment environment) {
    Swmi swmi = new Swmi(environment);
    // Open channel

    // Group call

    // Priorities and retention

    // Dispatcher

    // Call Report

    // Call completion

    // Call Hold

    // Late entry, dynamic groups and transfer of control

    return swmi;
  }

  static Terminal terminal(Environment environment) {
    Terminal terminal = new Terminal(environment);
    // Open channel

    // Group call

    // Priorities and retention

    // Dispatcher

    // Call Report

    // Call completion

    // Call Hold

    // Late entry, dynamic groups and transfer of control

    return terminal;
  }
}
