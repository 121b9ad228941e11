package org.tetraconformance.reference.cad;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.core.Timer;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Group;
import org.tetraconformance.reference.swmi.IndividualCall;
import org.tetraconformance.reference.swmi.Isi;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Stage;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** Keeps a restricted call back until its dispatcher has decided (F.4.2.2.2). */
public final class Interception implements SwmiService {
  /** A call that awaits a decision, with all that its dispatcher's authority would lift. */
  private record Request(
      long reference, Call call, Tsi dispatcher, List<Restriction> restrictions, Timer timer) {}

  private final Swmi swmi;
  private final Environment environment;
  private final RestrictionRegister register;
  private final Map<Call, Request> undecided = new LinkedHashMap<>();
  private final Map<Call, Set<Restriction>> lifted = new HashMap<>();
  private final Set<Call> diverted = new HashSet<>();
  private long lastReference;

  public Interception(Swmi swmi) {
    this.swmi = swmi;
    environment = swmi.environment();
    register = swmi.services().find(RestrictionRegister.class).orElseThrow();
  }

  /** Whether a call is intercepted and has no authority. That holds until it is gone. */
  public boolean lacksAuthority(Call call) {
    return undecided.containsKey(call);
  }

  @Override
  public void setUp(Stage stage, Call call) {
    if ((stage == Stage.OUTGOING_CAD || stage == Stage.INCOMING_CAD) && !lacksAuthority(call)) {
      screen(call);
    }
  }

  @Override
  public boolean receive(Received received) {
    Consumer<Request> action =
        switch (received.name()) {
          case "AUTHORIZE" -> this::authorize;
          case "BAR" -> this::bar;
          case "DIVERT" -> this::divert;
          default -> null;
        };
    if (action != null) {
      undecided.values().stream()
          .filter(
              request ->
                  request.reference() == received.fields().number("reference")
                      && decides(received.source(), request))
          .findFirst()
          .ifPresent(action);
    }
    return action != null;
  }

  @Override
  public void released(Call call, Cause cause) {
    Request request = undecided.remove(call);
    lifted.remove(call);
    diverted.remove(call);
    if (request != null && environment.supports("CAD.cancellation")) {
      tell(request.dispatcher(), "CANCELLED", Fields.of("reference", request.reference()));
    }
  }

  /** Puts the call to the next dispatcher whose authority it needs, if there is one. */
  private void screen(Call call) {
    Set<Restriction> done = lifted.computeIfAbsent(call, any -> new HashSet<>());
    List<Restriction> open =
        register.catching(call).stream().filter(any -> !done.contains(any)).toList();
    if (open.isEmpty()) {
      return;
    }
    if (environment.supports("CAD.ppc_bypasses")
        && call.priority() >= environment.pixit().integer("CAD.bypass_priority")) {
      done.addAll(open);
      open.stream()
          .map(Restriction::dispatcher)
          .distinct()
          .forEach(dispatcher -> tell(dispatcher, "BYPASSED", parties(call)));
      return;
    }
    Tsi dispatcher = open.get(0).dispatcher();
    List<Restriction> theirs =
        open.stream().filter(any -> any.dispatcher().equals(dispatcher)).toList();
    intercept(new Request(++lastReference, call, dispatcher, theirs, environment.timer()));
  }

  private void intercept(Request request) {
    Call call = request.call();
    Restriction reason = request.restrictions().get(0);
    Fields setup = call.request().elements();
    undecided.put(call, request);
    call.suspend();
    Fields data =
        parties(call)
            .with("reference", request.reference())
            .with("condition", reason.condition())
            .with(Restriction.SERVICE, setup.integer(Restriction.SERVICE, 0))
            .with("area", setup.get("area_selection"));
    if (!tell(request.dispatcher(), "AUTHORIZATION REQUEST", data)
        && environment.supports("CAD.failure_notice")) {
      tell(
          reason.servedUser(),
          "INVOCATION FAILURE",
          Fields.of("cause", "dispatcher not available").with("calling_party", call.calling()));
    }
    if (environment.supports("CAD.notification")) {
      tellCaller(
          call,
          "INTERCEPTED",
          Fields.of(
              "dispatcher",
              environment.supports("CAD.notification_number") ? request.dispatcher() : null));
    }
    if (environment.supports("CAD.direct_diversion")) {
      divert(request);
    } else if (environment.supports("CAD.time_out")) {
      request
          .timer()
          .start(
              environment.pixit().number("CAD.decision_time"),
              () -> call.release(Cause.TIMER_EXPIRY));
    }
  }

  private void authorize(Request request) {
    Call call = request.call();
    request.timer().stop();
    undecided.remove(call);
    Objects.requireNonNull(lifted.get(call)).addAll(request.restrictions());
    if (diverted.remove(call)) {
      call.revert();
    } else {
      screen(call);
      if (!lacksAuthority(call)) {
        call.resume();
      }
    }
  }

  private void bar(Request request) {
    tellCaller(request.call(), "REJECTED", Fields.NONE);
    request.call().release(Cause.SUPPLEMENTARY_SERVICE);
  }

  // Only an individual call can be taken to one user and back.
  private void divert(Request request) {
    if (request.call() instanceof IndividualCall call
        && swmi.directory().group(request.dispatcher()).isEmpty()
        && diverted.add(call)) {
      request.timer().stop();
      call.divert(request.dispatcher());
    }
  }

  private boolean decides(@Nullable Tsi sender, Request request) {
    return swmi
        .directory()
        .group(request.dispatcher())
        .map(Group::members)
        .orElse(Set.of(request.dispatcher()))
        .stream()
        .anyMatch(member -> member.equals(sender));
  }

  private boolean tell(Tsi party, String flow, Fields fields) {
    Part part = Part.of("CAD", flow, fields);
    if (swmi.directory().group(party).isEmpty()) {
      return swmi.tell(party, part);
    }
    swmi.air().facilityToGroup(party, part);
    return true;
  }

  private static void tellCaller(Call call, String flow, Fields fields) {
    Part part = Part.of("CAD", flow, fields);
    call.caller()
        .tell(
            call.caller().isPeer()
                ? part.withRouteing(Fields.of("routeing", Isi.TO_PARTICIPANTS))
                : part);
  }

  private static Fields parties(Call call) {
    return Fields.of("calling_party", call.calling()).with("called_party", call.called());
  }
}
