package com.example.radio;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;

/** The terminal's one simplex individual call. At most one of its timers runs at a time. */
final class Call {
  static final int UNAVAILABLE = 8;
  private static final int USER_REQUESTED = 1;
  private static final int BUSY = 2;
  private static final int TIMER_EXPIRY = 13;

  // Seconds. pics.yaml declares the same values.
  private static final int T301 = 25;
  private static final int T302 = 45;
  private static final int T303 = 20;
  private static final int T308 = 5;

  // Seconds by the code of the element; 0 is the preset, or no limit.
  private static final List<Integer> SET_UP_TIMES = List.of(0, 1, 2, 5, 10, 20, 30, 60);
  private static final List<Integer> CALL_TIMES =
      List.of(0, 30, 45, 60, 120, 180, 240, 300, 360, 480, 600, 720, 900, 1200, 1800, 0);

  private static final List<String> GRANTS =
      List.of("granted", "not granted", "queued", "granted to another user");
  private static final Map<String, String> FLOOR_EVENTS =
      Map.of(
          "D-TX CEASED",
          "ceased",
          "D-TX INTERRUPT",
          "interrupted",
          "D-TX WAIT",
          "wait",
          "D-TX CONTINUE",
          "continue");
  private static final Set<String> FIRST_ANSWERS =
      Set.of("D-CALL PROCEEDING", "D-ALERT", "D-CONNECT", "D-INFO", "D-DISCONNECT", "D-RELEASE");
  private static final String IDENTIFIER = "call_identifier";
  private static final String CAUSE = "disconnect_cause";

  private enum State {
    IDLE,
    CALLING,
    ALERTING,
    ANSWERED,
    ACTIVE,
    CLEARING
  }

  private final Terminal terminal;
  private final Mni network;
  private State state = State.IDLE;
  private @Nullable Integer identifier;
  private long deadline = Long.MAX_VALUE;
  private int callTime;
  private boolean paused;

  Call(Terminal terminal, Mni network) {
    this.terminal = terminal;
    this.network = network;
  }

  long deadline() {
    return deadline;
  }

  /** The PDU in which an SS PDU can go up now. */
  Signal carrier() {
    return identifier == null
        ? Signal.of("U-FACILITY", Fields.NONE)
        : Signal.of("U-INFO", Fields.of(IDENTIFIER, identifier));
  }

  void request(String primitive, Fields fields) {
    if (primitive.equals("TNCC-SETUP request")) {
      dial(fields);
    } else if (primitive.equals("TNCC-RELEASE request") && state != State.IDLE) {
      clear(fields.integer(CAUSE, USER_REQUESTED));
    } else if (primitive.equals("TNCC-COMPLETE request") && state == State.ALERTING) {
      answer(1);
    } else if (primitive.equals("TNCC-TX request") && state == State.ACTIVE && !paused) {
      boolean demand = fields.text("request").equals("demand");
      send(demand ? "U-TX DEMAND" : "U-TX CEASED", pick(fields, "tx_demand_priority"));
    }
  }

  void receive(Signal pdu) {
    Fields fields = pdu.fields();
    if (pdu.name().equals("D-SETUP")) {
      offered(fields);
      return;
    }
    if (state == State.CALLING && identifier == null && FIRST_ANSWERS.contains(pdu.name())) {
      identifier = fields.integer(IDENTIFIER);
      enter(State.CALLING, T302);
    }
    if (identifier == null || identifier != fields.integer(IDENTIFIER, -1)) {
      return;
    }
    Fields news = pick(fields, "notification_indicator", "call_status");
    if (!news.isEmpty()) {
      tell("TNCC-NOTIFY indication", news);
    }
    switch (pdu.name()) {
      case "D-CALL PROCEEDING" -> progress("TNCC-PROCEED indication", fields);
      case "D-ALERT" -> progress("TNCC-ALERT indication", fields);
      case "D-CONNECT" -> connect(State.CALLING, "TNCC-SETUP confirm", fields);
      case "D-CONNECT ACKNOWLEDGE" -> connect(State.ANSWERED, "TNCC-COMPLETE confirm", fields);
      case "D-INFO" -> informed(fields);
      case "D-RELEASE" -> end(fields.integer(CAUSE));
      case "D-DISCONNECT" -> {
        send("U-RELEASE", pick(fields, CAUSE));
        end(fields.integer(CAUSE));
      }
      case "D-TX GRANTED" -> floor(GRANTS.get(fields.integer("transmission_grant")), fields);
      default -> floor(FLOOR_EVENTS.get(pdu.name()), fields);
    }
  }

  void expire() {
    if (state == State.CLEARING) {
      end(TIMER_EXPIRY);
    } else {
      clear(TIMER_EXPIRY);
    }
  }

  void end(int cause) {
    if (state != State.IDLE) {
      tell("TNCC-RELEASE indication", Fields.of(CAUSE, cause));
      identifier = null;
      paused = false;
      enter(State.IDLE, 0);
    }
  }

  private void dial(Fields request) {
    if (state != State.IDLE || !terminal.inService()) {
      terminal.indicate("TNCC-RELEASE indication", Fields.of(CAUSE, UNAVAILABLE));
      return;
    }
    Tsi called = request.tsi("called_party");
    Fields setup =
        pick(
                request,
                "area_selection",
                "hook_method_selection",
                "basic_service_information",
                "request_to_transmit_send_data",
                "call_priority")
            .with("called_party_ssi", called.ssi())
            .with(
                "called_party_extension",
                called.mni().equals(network) ? null : called.mni().extension());
    terminal.transmit(Signal.of("U-SETUP", setup));
    enter(State.CALLING, T303);
  }

  private void offered(Fields setup) {
    int offered = setup.integer(IDENTIFIER);
    if (state == State.IDLE) {
      identifier = offered;
      tell(
          "TNCC-SETUP indication",
          pick(
                  setup,
                  "basic_service_information",
                  "hook_method_selection",
                  "call_priority",
                  "notification_indicator")
              .with("calling_party", party(setup, "calling_party")));
      if (setup.integer("hook_method_selection") == 1) {
        send("U-ALERT", Fields.NONE);
        enter(State.ALERTING, 0);
      } else {
        answer(0);
      }
    } else if (identifier == null || identifier != offered) {
      send("U-DISCONNECT", Fields.of(IDENTIFIER, offered).with(CAUSE, BUSY));
    }
  }

  private void answer(int hookMethod) {
    send("U-CONNECT", Fields.of("hook_method_selection", hookMethod));
    enter(State.ANSWERED, T301);
  }

  private void progress(String primitive, Fields fields) {
    if (state == State.CALLING) {
      tell(primitive, Fields.NONE);
      restartT302(fields);
    }
  }

  private void connect(State awaited, String primitive, Fields fields) {
    if (state == awaited) {
      tell(primitive, pick(fields, "transmission_grant"));
      restartT310(fields);
    }
  }

  private void informed(Fields info) {
    if (info.has("new_call_identifier")) {
      identifier = info.integer("new_call_identifier");
    }
    if (state == State.CALLING && info.has("call_time_out_set_up_phase")) {
      restartT302(info);
    } else if (state == State.ACTIVE && info.integer("reset_call_time_out_timer") == 1) {
      restartT310(info);
    }
  }

  private void floor(@Nullable String status, Fields fields) {
    if (state == State.ACTIVE && status != null) {
      paused = status.equals("wait");
      tell(
          "TNCC-TX indication",
          Fields.of("transmission_status", status)
              .with("transmitting_party", party(fields, "transmitting_party")));
    }
  }

  private void clear(int cause) {
    send("U-DISCONNECT", Fields.of(CAUSE, cause));
    enter(State.CLEARING, T308);
  }

  private void restartT302(Fields fields) {
    int seconds = SET_UP_TIMES.get(fields.integer("call_time_out_set_up_phase"));
    enter(State.CALLING, seconds == 0 ? T302 : seconds);
  }

  private void restartT310(Fields fields) {
    if (fields.has("call_time_out")) {
      callTime = CALL_TIMES.get(fields.integer("call_time_out"));
    }
    enter(State.ACTIVE, callTime);
  }

  private void enter(State next, int seconds) {
    state = next;
    deadline = seconds == 0 ? Long.MAX_VALUE : terminal.now() + 1000L * seconds;
  }

  /** A call that the SwMI has not yet named goes by the dummy identifier 0. */
  private void send(String pdu, Fields fields) {
    Fields named = Fields.of(IDENTIFIER, identifier == null ? 0 : identifier);
    terminal.transmit(Signal.of(pdu, named.with(fields)));
  }

  private void tell(String primitive, Fields fields) {
    terminal.indicate(primitive, fields.with("call", identifier));
  }

  private @Nullable Tsi party(Fields fields, String role) {
    Mni home = Mni.ofExtension(fields.integer(role + "_extension", network.extension()));
    return fields.has(role + "_ssi") ? new Tsi(home, fields.integer(role + "_ssi")) : null;
  }

  private static Fields pick(Fields fields, String... names) {
    Fields picked = Fields.NONE;
    for (String name : names) {
      picked = picked.with(name, fields.get(name));
    }
    return picked;
  }
}
