package com.example.radio;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.RefusedException;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Setup;

/** Gives each test a new terminal, on a virtual clock. */
final class RadioAdapter implements Adapter {
  private @Nullable Terminal terminal;

  @Override
  public Hello hello() {
    return new Hello("Java example terminal", "1.0", Clock.VIRTUAL);
  }

  @Override
  public void reset(String test, Role role, Setup setup) throws RefusedException {
    if (role != Role.TERMINAL) {
      throw new RefusedException("this is a terminal");
    }
    terminal = new Terminal(setup.subscribers().get(0), setup.mni());
  }

  @Override
  public void send(Message message) {
    Objects.requireNonNull(terminal).receive(message);
  }

  @Override
  public Progress advance(long until) {
    return Objects.requireNonNull(terminal).advance(until);
  }

  @Override
  public void close() {}
}
