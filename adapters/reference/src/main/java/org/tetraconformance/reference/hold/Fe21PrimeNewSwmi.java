package org.tetraconformance.reference.hold;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.core.Timer;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.IndividualCall;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Move;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** FE21', actions 211' and 212': takes over the calls on hold of a user that has moved. */
final class Fe21PrimeNewSwmi implements SwmiService {
  private static final String SUPPORT = "location_change_procedure_support";

  private final Swmi swmi;
  private final Environment environment;
  private final HeldCalls held;
  private final boolean reports;
  private final Map<Tsi, Arrival> arrivals = new HashMap<>();

  /** The calls that have come for one user, by their old references; a declined one has no leg. */
  private record Arrival(Timer tlocChange, Map<Integer, Optional<Leg>> calls) {}

  Fe21PrimeNewSwmi(Swmi swmi, HeldCalls held) {
    this.swmi = swmi;
    this.held = held;
    environment = swmi.environment();
    reports = environment.supports("HOLD.location_report");
  }

  /** Within one SwMI the calls stay where they are, and keep their references. */
  @Override
  public void moved(Subscriber user, Move move) {
    if (move == Move.ROAMED && reports && !held.of(user).isEmpty()) {
      swmi.tell(user.itsi(), Flows.part(Flows.RD_LOCATION_CHANGE, Fields.of(SUPPORT, true)));
    }
  }

  @Override
  public boolean flow(Mni peer, Signal signal) {
    Optional<Part> request = signal.part(Flows.SERVICE, Flows.RE_LOCATION_CHANGE);
    if (!signal.name().equals(Flows.RESTORE_PREPARE) || request.isEmpty()) {
      return false;
    }
    Fields prepare = signal.fields();
    Tsi user = prepare.tsi("migrated_user");
    int reference = prepare.integer("call_identifier");
    Optional<Leg> served =
        swmi.directory()
            .subscriber(user)
            .filter(subscriber -> accepts(subscriber, reference))
            .map(subscriber -> takeOver(user, reference, peer, prepare));
    swmi.isi()
        .send(
            peer,
            Signal.of(
                    Flows.RESTORE_PREPARE_RESPONSE,
                    Elements.pick(prepare, "call")
                        .with("pisn_flow", served.isPresent() ? "setup response" : "release"))
                .with(
                    Flows.part(
                        Flows.RE_LOCATION_CHANGE_RESPONSE,
                        Fields.of("location_change_support", served.isPresent()))));
    if (reports
        && (environment.supports("HOLD.migration_in")
            || environment.supports("HOLD.declines_aloud"))) {
      Arrival arrival = arrivals.computeIfAbsent(user, this::begin);
      arrival.calls().put(reference, served);
      if (arrival.calls().size() >= request.get().fields().integer("number_of_calls_on_hold")) {
        report(user);
      }
    }
    return true;
  }

  /** Until the report, a new reference means nothing to the terminal, or another of its calls. */
  @Override
  public void releasing(Call call, Cause cause, @Nullable Leg by) {
    arrivals.values().stream()
        .flatMap(arrival -> arrival.calls().values().stream())
        .flatMap(Optional::stream)
        .filter(served -> served.call().equals(call))
        .forEach(Leg::close);
  }

  private boolean accepts(Subscriber user, int reference) {
    return environment.supports("HOLD.migration_in")
        && user.isReachable()
        && !(environment.supports("HOLD.arrival_limit") && held.isAtLimit(user))
        && (reports || swmi.calls().find(reference).isEmpty());
  }

  private Leg takeOver(Tsi user, int reference, Mni peer, Fields prepare) {
    if (!reports) {
      swmi.calls().prefer(reference);
    }
    Leg served =
        IndividualCall.takeOver(
            swmi,
            user,
            prepare.flag("migrated_user_is_caller", false),
            prepare.tsi("other_party"),
            peer,
            prepare);
    held.addMigrated(served);
    return served;
  }

  private Arrival begin(Tsi user) {
    Timer tlocChange =
        environment.after(environment.pixit().number("HOLD.Tloc_change"), () -> report(user));
    return new Arrival(tlocChange, new LinkedHashMap<>());
  }

  private void report(Tsi user) {
    Arrival arrival = Objects.requireNonNull(arrivals.remove(user));
    arrival.tlocChange().stop();
    List<Fields> updates = new ArrayList<>();
    List<Integer> lost = new ArrayList<>();
    arrival
        .calls()
        .forEach(
            (old, served) ->
                served
                    .filter(Leg::isOpen)
                    .ifPresentOrElse(
                        leg ->
                            updates.add(
                                Fields.of("old_call_reference", old)
                                    .with("new_call_reference", leg.number())),
                        () -> lost.add(old)));
    Fields report =
        Fields.of(SUPPORT, environment.supports("HOLD.migration_in"))
            .with("call_reference_update", updates)
            .with("calls_lost", lost);
    swmi.tell(user, Flows.part(Flows.RD_LOCATION_CHANGE, report));
  }
}
