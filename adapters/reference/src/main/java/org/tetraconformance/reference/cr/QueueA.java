package org.tetraconformance.reference.cr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Isi;
import org.tetraconformance.reference.swmi.Swmi;

/** The requests that callers have outstanding, and the way of a result back to its caller. */
final class QueueA {
  /** What makes two requests identical (5.4.2.2.1). */
  private record Likeness(Tsi called, int basicService, int priority, int area) {}

  /** The time tells a renewed entry from the one before, whose timer still runs. */
  private record Entry(Request request, Likeness likeness, long entered) {}

  private final Swmi swmi;
  private final List<Entry> entries = new ArrayList<>();

  QueueA(Swmi swmi) {
    this.swmi = swmi;
  }

  private boolean isFull(Tsi caller) {
    return of(caller).size() >= swmi.environment().pixit().integer("CR.queue_a");
  }

  /**
   * Enters a request about a call, or renews the identical one, whose CRI then stays in force.
   *
   * @return the request as it stands in the queue; none if there is no room
   */
  Optional<Request> enter(Request request, Tsi called, Call call) {
    Likeness likeness =
        new Likeness(
            called,
            request.basicService(),
            call.priority(),
            call.request().elements().integer("area_selection", 0));
    Optional<Entry> identical =
        of(request.caller()).stream().filter(old -> old.likeness().equals(likeness)).findFirst();
    if (identical.isEmpty() && isFull(request.caller())) {
      return Optional.empty();
    }
    int cri = identical.map(Entry::request).orElse(request).cri();
    close(request.caller(), cri);
    Environment environment = swmi.environment();
    Entry entry =
        new Entry(
            new Request(request.caller(), called, request.basicService(), cri, request.validity()),
            likeness,
            environment.now());
    entries.add(entry);
    // Another SwMI does not signal success, so only time ends a request that went there.
    environment.after(
        Validity.millis(request.validity(), environment.pixit()), () -> entries.remove(entry));
    return Optional.of(entry.request());
  }

  void close(Tsi caller, int cri) {
    entries.removeIf(
        entry -> entry.request().caller().equals(caller) && entry.request().cri() == cri);
  }

  /** Ends a request, and tells its caller wherever that is now. */
  void fail(Tsi caller, int cri, int cause) {
    close(caller, cri);
    Part rejection = Pdus.rejected(cri, cause);
    Mni hop = swmi.directory().nextHop(caller);
    if (hop.equals(swmi.mni())) {
      swmi.tell(caller, rejection);
    } else {
      swmi.isi().facility(hop, rejection.withRouteing(towards(caller)));
    }
  }

  void fail(Request request, int cause) {
    fail(request.caller(), request.cri(), cause);
  }

  /** The last request of a caller that went to a peer. */
  Optional<Request> lastSent(Tsi caller, Mni peer) {
    return of(caller).stream()
        .map(Entry::request)
        .filter(request -> swmi.directory().nextHop(request.called()).equals(peer))
        .reduce((earlier, later) -> later);
  }

  /** Tells the new SwMI of a caller, or the home of a visitor, what is outstanding (5.6.10.1.2). */
  void sendProfile(Tsi caller) {
    for (Entry entry : of(caller)) {
      Fields fields =
          Fields.of("calling_party", caller)
              .with(Pdus.CRI, entry.request().cri())
              .with(Pdus.VALIDITY, entry.request().validity())
              .with("called_party", entry.request().called());
      swmi.isi().facility(swmi.directory().nextHop(caller), Pdus.part("PROFILE", fields));
    }
  }

  private static Fields towards(Tsi caller) {
    return Fields.of("routeing", Isi.TO_SWMI_OF_TERMINAL).with("destination", caller);
  }

  private List<Entry> of(Tsi caller) {
    return entries.stream().filter(entry -> entry.request().caller().equals(caller)).toList();
  }
}
