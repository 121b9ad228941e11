package org.tetraconformance.reference.crt;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.levels.LevelService;
import org.tetraconformance.reference.levels.Levels;
import org.tetraconformance.reference.levels.Scale;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.CallState;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Stage;
import org.tetraconformance.reference.swmi.Swmi;

/**
 * The entities of a SwMI: FE21, FE22, FE23 and FE25. They share one protection level for each call,
 * the highest that was granted in either direction.
 */
public final class RetentionControl extends LevelService {
  private static final String CRV = "crv";
  private static final String FORWARD = "ISI-CRT-F";
  private static final String BACKWARD = "ISI-CRT-B";

  /** The flows that wait for their call's ISI-SETUP or ISI-CONNECT. */
  private final Map<Call, Part> forward = new HashMap<>();

  private final Map<Call, Part> backward = new HashMap<>();

  public RetentionControl(Swmi swmi) {
    super(swmi, Scale.CRT);
  }

  @Override
  public boolean receive(Received received) {
    Leg leg = received.leg();
    if (leg == null || !received.name().contains("CRT-")) {
      return super.receive(received);
    }
    Call call = leg.call();
    switch (received.name()) {
      case "CRT-F" -> {
        if (call.calling().equals(received.source())) {
          fe21(call, received.fields());
        }
      }
      case "CRT-B" -> {
        if (call.called().equals(received.source())) {
          fe25(call, received.fields());
        }
      }
      case FORWARD -> {
        if (isSwmi(leg)) {
          protectForward(call, received.fields().integer(CRV));
        }
      }
      case BACKWARD -> {
        if (isSwmi(leg)) {
          protectBackward(call, received.fields().integer(CRV));
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public void setUp(Stage stage, Call call) {
    if (stage == Stage.OUTGOING_PC && !forward.containsKey(call) && supports("automatic")) {
      ofCaller(call).ifPresent(levels -> protectForward(call, levels.level()));

    } else if (stage == Stage.INCOMING_PC && controlsGroup(call)) {
      // Action 222: FE22 asks with the group's pre-set value.
      fe25(call, Fields.NONE);
    }
  }

  @Override
  public Signal sending(Leg to, Signal signal) {
    Part part =
        switch (signal.name()) {
          case "ISI-SETUP" -> controlsGroup(to.call()) ? null : forward.get(to.call());
          case "ISI-CONNECT" -> backward.get(to.call());
          default -> null;
        };
    return part != null && isSwmi(to) ? signal.with(part) : signal;
  }

  @Override
  public void released(Call call, Cause cause) {
    forward.remove(call);
    backward.remove(call);
  }

  @Override
  protected boolean isProvided(Tsi party) {
    return super.isProvided(party)
        || (supports("general") && swmi.directory().subscriber(party).isPresent());
  }

  /** Action 211. */
  private void fe21(Call call, Fields request) {
    ofCaller(call).ifPresent(levels -> protectForward(call, granted(levels, request)));
  }

  /** Action 252. */
  private void fe25(Call call, Fields request) {
    unless("forward", call.called(), call)
        .map(levels -> granted(levels, request))
        .filter(value -> value > call.retention())
        .ifPresent(value -> protectBackward(call, value));
  }

  private void protectForward(Call call, int value) {
    Part part = save(call, FORWARD, value);
    forward.put(call, part);
    if (!controlsGroup(call)) {
      call.legs().stream()
          .filter(leg -> isSwmi(leg) && !leg.equals(call.caller()))
          .forEach(leg -> leg.tell(part));
    }
  }

  private void protectBackward(Call call, int value) {
    Part part = save(call, BACKWARD, value);
    if (call.state().compareTo(CallState.ANSWERED) < 0) {
      backward.put(call, part);
    } else if (isSwmi(call.caller())) {
      call.caller().tell(part);
    }
  }

  private Part save(Call call, String flow, int value) {
    int level = Scale.CRT.read(Fields.NONE).nearest(value);
    call.setRetention(Math.max(call.retention(), level));
    return part(flow, Fields.of(CRV, level));
  }

  private Optional<Levels> ofCaller(Call call) {
    return unless("backward", call.calling(), call)
        .map(own -> groupLevels(call).filter(group -> supports("group_ranges")).orElse(own));
  }

  /** A party's levels, unless it has only the procedure of the other direction. */
  private Optional<Levels> unless(String direction, Tsi party, Call call) {
    return levels(party, call)
        .filter(levels -> !direction.equals(swmi.directory().settings(party).get("crt_direction")));
  }

  private static int granted(Levels levels, Fields request) {
    return levels.nearest(request.integer(CRV, levels.level()));
  }

  private boolean controlsGroup(Call call) {
    return call.called().mni().equals(swmi.mni())
        && swmi.directory().group(call.called()).isPresent();
  }

  // The service ends at a gateway (4.5).
  private boolean isSwmi(Leg leg) {
    Mni peer = leg.peer();
    return peer != null && !swmi.isi().isGateway(peer);
  }
}
