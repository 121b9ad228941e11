package org.tetraconformance.bridge;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.RefusedException;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Setup;
import org.tetraconformance.support.BadInputException;

/** An IUT that answers from the traces of an earlier run. */
final class ReplayAdapter implements Adapter {
  private final Map<String, Path> files;
  private final Hello hello;
  private @Nullable Playback playback;

  /**
   * Stands in for the recorded product.
   *
   * @param files the trace of each test id
   */
  ReplayAdapter(Map<String, Path> files, Hello product) {
    this.files = files;
    this.hello = new Hello(product.name(), product.version(), Clock.VIRTUAL);
  }

  @Override
  public Hello hello() {
    return hello;
  }

  @Override
  public void reset(String test, Role role, Setup setup) throws RefusedException {
    playback = null;
    Path file = files.get(test);
    if (file == null) {
      throw new RefusedException("there is no recording of " + test);
    }
    Recording recording;
    try {
      recording = Recording.read(file);
    } catch (BadInputException e) {
      throw new LinkException(String.valueOf(e.getMessage()), e);
    }
    Fields recorded = recording.setup().with("role", recording.role());
    Fields present = setup.members().with("role", role);
    if (!recorded.equals(present)) {
      throw Playback.diverged("the set-up differs in " + Playback.difference(recorded, present));
    }
    playback = new Playback(recording);
  }

  @Override
  public void send(Message message) {
    playback().send(message);
  }

  @Override
  public Progress advance(long until) {
    return playback().advance(until);
  }

  @Override
  public void close() {}

  private Playback playback() {
    return Objects.requireNonNull(playback, "no test has been started with a reset");
  }
}
