package org.tetraconformance.reference;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.RefusedException;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Setup;
import org.tetraconformance.codec.Signals;
import org.tetraconformance.reference.core.Environment;

/** Builds a fresh SwMI or terminal at each reset, and runs it on a virtual clock. */
final class ReferenceAdapter implements Adapter {
  private final Declaration declaration;
  private final Signals signals;
  private @Nullable Environment environment;

  ReferenceAdapter(Declaration declaration) {
    this.declaration = declaration;
    this.signals = Signals.with(declaration.layouts());
  }

  @Override
  public Hello hello() {
    return new Hello("tetra-conformance reference", "1", Clock.VIRTUAL);
  }

  @Override
  public void reset(String test, Role role, Setup setup) throws RefusedException {
    environment = null;
    if (role == Role.TERMINAL && setup.subscribers().isEmpty()) {
      throw new RefusedException("the set-up names no subscriber for the terminal to be");
    }
    Environment fresh = new Environment(declaration, signals, role, setup);
    try {
      fresh.connect(role == Role.SWMI ? Services.swmi(fresh) : Services.terminal(fresh));
    } catch (IllegalArgumentException e) {
      throw new RefusedException("the set-up or the PIXIT is wrong: " + e.getMessage());
    }
    environment = fresh;
  }

  @Override
  public void send(Message message) {
    if (environment != null) {
      environment.deliver(message);
    }
  }

  @Override
  public Progress advance(long until) {
    return environment == null ? new Progress(until, List.of()) : environment.advance(until);
  }

  @Override
  public void close() {
    environment = null;
  }
}
