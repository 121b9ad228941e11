package org.tetraconformance.reference.tc;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.core.Timer;
import org.tetraconformance.reference.gc.GroupCall;
import org.tetraconformance.reference.gc.GroupCalls;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** Changes the owner of a group call that this SwMI controls (J.4.2.2.2, J.4.2.3.2, 8.1.3). */
public final class TransferOfControl implements SwmiService {
  static final String USER = "user";
  static final String RESULT = "result";
  static final String SUCCESSFUL = "successful";
  static final String ACCEPTED = "accepted";

  private final Swmi swmi;
  private final Environment environment;
  private final Registrations registrations;
  private final Map<Call, Offer> offers = new HashMap<>();

  /**
   * A transfer that waits for the proposed owner.
   *
   * @param answer tells the result to whoever asked
   */
  private record Offer(Tsi proposed, Consumer<String> answer, Timer timer) {}

  private TransferOfControl(Swmi swmi, Registrations registrations) {
    this.swmi = swmi;
    this.registrations = registrations;
    environment = swmi.environment();
  }

  public static void install(Swmi swmi) {
    Registrations registrations = new Registrations(swmi);
    swmi.install(Service.TC, same -> registrations);
    swmi.install(Service.TC, TransferRelay::new);
    swmi.install(Service.TC, same -> new TransferOfControl(swmi, registrations));
  }

  @Override
  public boolean receive(Received received) {
    Leg leg = received.leg();
    Tsi sender =
        received.peer() != null && received.fields().has(USER)
            ? received.fields().tsi(USER)
            : received.source();
    if (sender == null) {
      return false;
    }
    if (received.name().equals("INVOKE")) {
      Consumer<String> answer =
          result ->
              received.reply(
                  Part.of(
                      "TC",
                      "INVOKE ACK",
                      Fields.of(RESULT, result).with(USER, received.fields().get(USER))));
      if (leg != null && leg.call() instanceof GroupCall call) {
        invoke(call, sender, received.fields().tsi("proposed_owner"), answer);
      } else {
        answer.accept("not authorized");
      }
    } else if (received.name().equals("INFORM ACK")
        && leg != null
        && leg.call() instanceof GroupCall call) {
      Offer offer = offers.get(call);
      if (offer != null && offer.proposed().equals(sender)) {
        conclude(call, received.fields().text(RESULT).equals(ACCEPTED) ? SUCCESSFUL : "refused");
      }
    }
    return true;
  }

  @Override
  public void command(Signal command) {
    if (command.name().equals("transfer control")) {
      swmi.services()
          .find(GroupCalls.class)
          .flatMap(calls -> calls.of(command.fields().tsi("group")))
          .ifPresent(call -> offer(call, command.fields().tsi(USER), result -> {}));
    }
  }

  @Override
  public void released(Call call, Cause cause) {
    take(call);
  }

  /** Sets the owner, and tells the old and the new one if they are here. */
  static void handOver(Swmi swmi, GroupCall call, @Nullable Tsi owner) {
    call.owner()
        .flatMap(old -> legOnAir(swmi, call, old))
        .ifPresent(leg -> leg.inform(Fields.of("call_ownership", 0)));
    call.setOwner(owner);
    call.owner()
        .flatMap(next -> legOnAir(swmi, call, next))
        .ifPresent(leg -> leg.inform(Fields.of("call_ownership", 1)));
  }

  static Optional<Leg> legOnAir(Swmi swmi, GroupCall call, Tsi user) {
    return swmi.directory().subscriber(user).filter(call::includes).flatMap(call::legOf);
  }

  private void invoke(GroupCall call, Tsi sender, Tsi proposed, Consumer<String> answer) {
    if (!registrations.has(sender) || !call.owner().equals(Optional.of(sender))) {
      answer.accept("not authorized");
    } else if (!registrations.covers(sender, call.basicService())) {
      answer.accept("basic service not authorized");
    } else {
      offer(call, proposed, answer);
    }
  }

  private void offer(GroupCall call, Tsi proposed, Consumer<String> answer) {
    Optional<Leg> way =
        legOnAir(swmi, call, proposed)
            .or(
                () ->
                    call.peers().stream()
                        .filter(peer -> swmi.directory().nextHop(proposed).equals(peer.peer()))
                        .findFirst());
    if (way.isEmpty()) {
      answer.accept("not in the call");
      return;
    }
    take(call);
    way.get().tell(Part.of("TC", "INFORM", Fields.of(USER, way.get().isPeer() ? proposed : null)));
    offers.put(
        call,
        new Offer(
            proposed,
            answer,
            environment.after(
                environment.pixit().number("TC.acceptance_time"),
                () -> conclude(call, "other cause"))));
    if (!environment.supports("TC.refusal")) {
      conclude(call, SUCCESSFUL);
    }
  }

  private void conclude(GroupCall call, String result) {
    take(call)
        .ifPresent(
            offer -> {
              offer.answer().accept(result);
              if (result.equals(SUCCESSFUL)) {
                handOver(swmi, call, offer.proposed());
              }
            });
  }

  private Optional<Offer> take(Call call) {
    Optional<Offer> offer = Optional.ofNullable(offers.remove(call));
    offer.map(Offer::timer).ifPresent(Timer::stop);
    return offer;
  }
}
