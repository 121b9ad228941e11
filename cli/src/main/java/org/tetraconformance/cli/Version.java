package org.tetraconformance.cli;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** The suite's version, which the build writes into the jar's manifest. */
final class Version implements IVersionProvider {
  static String number() {
    return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "dev");
  }

  @Override
  public String[] getVersion() {
    return new String[] {Main.NAME + " " + number()};
  }
}
