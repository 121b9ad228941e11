package org.tetraconformance.reference.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.tetraconformance.api.Service;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;

/** The services that run in a SwMI or a terminal, in the order of their installation. */
public final class Installed<S> {
  private record Entry<S>(Service key, S service) {}

  private final List<Entry<S>> entries = new ArrayList<>();
  private final List<S> services = new ArrayList<>();

  public void add(Service key, S service) {
    entries.add(new Entry<>(key, service));
    services.add(service);
  }

  public List<S> all() {
    return Collections.unmodifiableList(services);
  }

  /** Those installed under the key of the service that a part concerns. */
  public List<S> concernedBy(Part part) {
    return entries.stream()
        .filter(entry -> GenericSs.concerns(part, entry.key()))
        .map(Entry::service)
        .toList();
  }

  /** Finds a service by its class or by an interface that it offers to other services. */
  public <T> Optional<T> find(Class<T> type) {
    for (S service : services) {
      if (type.isInstance(service)) {
        return Optional.of(type.cast(service));
      }
    }
    return Optional.empty();
  }

  public void each(Consumer<S> hook) {
    services.forEach(hook);
  }

  /** Asks one after another, until one says yes. */
  public boolean any(Predicate<S> hook) {
    for (S service : services) {
      if (hook.test(service)) {
        return true;
      }
    }
    return false;
  }

  /** Asks one after another, until one has an answer. */
  public <T> Optional<T> first(Function<S, Optional<T>> hook) {
    for (S service : services) {
      Optional<T> answer = hook.apply(service);
      if (answer.isPresent()) {
        return answer;
      }
    }
    return Optional.empty();
  }

  /** Lets each in turn change a signal. */
  public Signal amend(Signal signal, BiFunction<S, Signal, Signal> hook) {
    Signal amended = signal;
    for (S service : services) {
      amended = hook.apply(service, amended);
    }
    return amended;
  }
}
