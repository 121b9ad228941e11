package org.tetraconformance.reference.core;

import java.util.ArrayList;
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

  public void add(Service key, S service) {
    entries.add(new Entry<>(key, service));
  }

  public List<S> all() {
    return entries.stream().map(Entry::service).toList();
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
    return all().stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  public void each(Consumer<S> hook) {
    all().forEach(hook);
  }

  /** Asks one after another, until one says yes. */
  public boolean any(Predicate<S> hook) {
    return all().stream().anyMatch(hook);
  }

  /** Asks one after another, until one has an answer. */
  public <T> Optional<T> first(Function<S, Optional<T>> hook) {
    return all().stream().map(hook).flatMap(Optional::stream).findFirst();
  }

  /** Lets each in turn change a signal. */
  public Signal amend(Signal signal, BiFunction<S, Signal, Signal> hook) {
    Signal amended = signal;
    for (S service : all()) {
      amended = hook.apply(service, amended);
    }
    return amended;
  }
}
