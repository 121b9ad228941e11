package org.tetraconformance.bridge;

import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.AdapterProvider;
import org.tetraconformance.api.Declaration;

/** {@code --iut exec:COMMAND}: a bridge that the suite starts, and talks to over its stdio. */
public final class ExecProvider implements AdapterProvider {
  @Override
  public String name() {
    return "exec";
  }

  @Override
  public Adapter open(String argument, Declaration declaration) {
    if (argument.isBlank()) {
      throw new IllegalArgumentException("exec needs a command, as in 'exec:python3 bridge.py'");
    }
    return BridgeClient.open(ChildLink.start(argument), BridgeClient.patience(declaration));
  }
}
