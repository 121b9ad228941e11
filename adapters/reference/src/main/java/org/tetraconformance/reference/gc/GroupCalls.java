package org.tetraconformance.reference.gc;

import java.util.Optional;
import java.util.function.Consumer;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.swmi.CallRequest;
import org.tetraconformance.reference.swmi.Group;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** Claims the set-ups of multipoint calls, and keeps to one call a group. */
public final class GroupCalls implements SwmiService {
  private static final String FORWARD = "forward_unconditional";

  private final Swmi swmi;

  public GroupCalls(Swmi swmi) {
    this.swmi = swmi;
  }

  /** The call of a group, whether it is connected yet or not. */
  public Optional<GroupCall> of(Tsi gtsi) {
    return swmi.calls().all().stream()
        .filter(call -> call instanceof GroupCall && call.called().equals(gtsi))
        .map(GroupCall.class::cast)
        .findFirst();
  }

  /**
   * Starts a speech call that has no caller, owner or talker, unless the group has a call. Its
   * {@code calling()} is the group itself.
   *
   * @param elements those of a U-SETUP, such as {@code call_priority}
   */
  public GroupCall start(Tsi gtsi, Fields elements) {
    return of(gtsi)
        .orElseGet(
            () -> {
              Fields setup =
                  Fields.of(GroupCall.SERVICE, GroupCall.GROUP_SPEECH)
                      .with(GroupSetUp.ASKS_FIRST, 1)
                      .with(elements);
              GroupCall call = new GroupCall(swmi, new CallRequest(gtsi, gtsi, setup, null));
              call.startWithoutCaller();
              return call;
            });
  }

  @Override
  public Optional<Leg> accept(CallRequest request) {
    // A call that only passes through has two legs, and is relayed like an individual one.
    if (Elements.isIndividual(request.elements()) || request.passesThrough(swmi.mni())) {
      return Optional.empty();
    }
    CallRequest routed =
        new CallRequest(
            request.calling(), forwarded(request.called()), request.elements(), request.peer());
    return Optional.of(
        of(routed.called())
            .map(call -> call.join(routed))
            .orElseGet(() -> new GroupCall(swmi, routed).caller()));
  }

  /** Where the calls to a group go. Those of an open channel are never forwarded (clause 5). */
  private Tsi forwarded(Tsi gtsi) {
    return swmi.directory()
        .group(gtsi)
        .map(Group::settings)
        .filter(settings -> settings.has(FORWARD) && !settings.has("open_channel"))
        .map(settings -> settings.tsi(FORWARD))
        .orElse(gtsi);
  }

  @Override
  public void command(Signal command) {
    Consumer<GroupCall> action =
        switch (command.name()) {
          case "pause group call" -> GroupCall::pause;
          case "continue group call" -> GroupCall::carryOn;
          case "clear group call" -> call -> call.release(Cause.SWMI_REQUESTED);
          default -> null;
        };
    if (action != null) {
      of(command.fields().tsi("group")).ifPresent(action);
    }
  }
}
