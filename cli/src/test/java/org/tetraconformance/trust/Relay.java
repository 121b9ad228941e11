package org.tetraconformance.trust;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Progress;
import org.tetraconformance.api.RefusedException;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Setup;

/**
 * Stands between the suite and an implementation on a virtual clock, and rewrites what comes back.
 */
class Relay implements Adapter {
  private final Adapter inner;
  private final UnaryOperator<List<Message>> rewrite;
  private final List<Message> initial;
  private final TreeMap<Long, List<Message>> due = new TreeMap<>();
  private long now;

  /** {@code rewrite} gets the messages of one instant, and returns others, each with its time. */
  Relay(Adapter inner, UnaryOperator<List<Message>> rewrite) {
    this(inner, rewrite, List.of());
  }

  /** The same, with messages that come whatever the implementation does. */
  Relay(Adapter inner, UnaryOperator<List<Message>> rewrite, List<Message> added) {
    this.inner = inner;
    this.rewrite = rewrite;
    this.initial = added;
  }

  static Relay each(Adapter inner, Function<Message, List<Message>> rewrite) {
    return new Relay(inner, all -> all.stream().flatMap(m -> rewrite.apply(m).stream()).toList());
  }

  @Override
  public Hello hello() {
    return inner.hello();
  }

  @Override
  public void reset(String test, Role role, Setup setup) throws RefusedException {
    inner.reset(test, role, setup);
    due.clear();
    now = 0;
    initial.forEach(this::schedule);
  }

  @Override
  public void send(Message message) {
    inner.send(message);
  }

  @Override
  public Progress advance(long until) {
    while (true) {
      Progress progress =
          inner.advance(Math.max(now, due.isEmpty() ? until : Math.min(until, due.firstKey())));
      now = progress.at();
      rewrite.apply(progress.messages()).forEach(this::schedule);
      if (!due.isEmpty() && due.firstKey() <= now) {
        return new Progress(now, due.pollFirstEntry().getValue());
      }
      if (now >= until && progress.messages().isEmpty()) {
        return new Progress(now, List.of());
      }
    }
  }

  @Override
  public void close() {
    inner.close();
  }

  private void schedule(Message message) {
    due.computeIfAbsent(message.at(), at -> new ArrayList<>()).add(message);
  }
}
