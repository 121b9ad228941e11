package org.tetraconformance.reference.terminal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Envelope;
import org.tetraconformance.reference.core.Grant;
import org.tetraconformance.reference.core.Timer;

/** Call control of one individual call in the terminal. Another kind of call extends it. */
public class TerminalCall {
  private static final String DUPLEX = "simplex_duplex_selection";
  private static final String HOOK = "hook_method_selection";
  private static final String CAUSE = "disconnect_cause";
  private static final String SET_UP_TIME = "call_time_out_set_up_phase";

  protected final Terminal terminal;
  private final Timer timer;
  private final List<Part> waiting = new ArrayList<>();
  private @Nullable Integer identifier;
  private Phase phase = Phase.NEW;
  private Fields setup = Fields.NONE;
  private boolean held;
  private boolean paused;
  private int callTimeOut;

  protected TerminalCall(Terminal terminal) {
    this.terminal = terminal;
    timer = terminal.environment().timer();
  }

  /** Null until the SwMI has answered U-SETUP. */
  public final @Nullable Integer identifier() {
    return identifier;
  }

  public final void setIdentifier(int identifier) {
    this.identifier = identifier;
  }

  public final Phase phase() {
    return phase;
  }

  /** Moves on, and stops the timer of the phase that ends. */
  protected final void enter(Phase next) {
    phase = next;
    timer.stop();
  }

  /** The fields of the call's TNCC-SETUP request or indication. */
  public final Fields setup() {
    return setup;
  }

  public final boolean isHeld() {
    return held;
  }

  /** A held call does not keep the terminal from connecting a direct call. */
  public final void setHeld(boolean held) {
    this.held = held;
  }

  /** Acts on a primitive of the user. */
  public void request(Signal primitive) {
    Fields fields = primitive.fields();
    switch (primitive.name()) {
      case "TNCC-SETUP request" -> dial(fields);
      case "TNCC-COMPLETE request" -> {
        if (phase == Phase.ALERTING) {
          answer(1);
        }
      }
      case "TNCC-TX request" -> {
        boolean demand = fields.text("request").equals("demand");
        if (demand && paused) {
          indicate(
              "TNCC-TX indication", Fields.of("transmission_status", Grant.NOT_GRANTED.word()));
        } else if (phase == Phase.ACTIVE) {
          send(
              demand ? "U-TX DEMAND" : "U-TX CEASED",
              demand ? Elements.pick(fields, "tx_demand_priority") : Fields.NONE);
        }
      }
      case "TNCC-RELEASE request" -> disconnect(fields.integer(CAUSE, Cause.USER_REQUESTED.code()));
      default -> {}
    }
  }

  /**
   * Acts on a PDU, whose parts have been dealt with.
   *
   * @param group the group, if the PDU was addressed to one
   */
  protected void receive(Signal pdu, @Nullable Tsi group) {
    Fields fields = pdu.fields();
    Fields news = Elements.pick(fields, "notification_indicator", "call_status");
    if (!news.isEmpty() && !pdu.name().equals("D-SETUP")) {
      indicate("TNCC-NOTIFY indication", news);
    }
    if (pdu.name().equals("D-DISCONNECT")) {
      send("U-RELEASE", Elements.pick(fields, CAUSE));
      end(fields.integer(CAUSE));
    } else if (pdu.name().equals("D-RELEASE")) {
      end(fields.integer(CAUSE));
    } else if (fields.has("new_call_identifier")) {
      identifier = fields.integer("new_call_identifier");
    } else if (phase == Phase.NEW) {
      offered(fields, group);
    } else if (phase == Phase.CALLING) {
      progress(pdu);
    } else if (phase == Phase.ANSWERED && pdu.name().equals("D-CONNECT ACKNOWLEDGE")) {
      enter(Phase.ACTIVE);
      indicate("TNCC-COMPLETE confirm", Elements.pick(fields, "transmission_grant"));
    } else if (phase == Phase.ACTIVE) {
      floor(pdu);
    }
    supervise(pdu);
  }

  /** Takes the D-SETUP of an incoming call: tells the user, and alerts or connects. */
  protected void offered(Fields pdu, @Nullable Tsi group) {
    present(pdu, group);
    boolean free = terminal.calls().stream().allMatch(call -> call.equals(this) || call.held);
    if (pdu.integer(HOOK) == 0
        && free
        && terminal.environment().supports("BASIC.terminal_direct")) {
      answer(0);
    } else {
      enter(Phase.ALERTING);
      send("U-ALERT", Fields.of(DUPLEX, duplex()).with("reserved", 1));
    }
  }

  /** Gives the user the TNCC-SETUP indication for a D-SETUP. */
  protected final void present(Fields pdu, @Nullable Tsi group) {
    setup =
        Elements.pick(
                pdu,
                "basic_service_information",
                HOOK,
                DUPLEX,
                "call_priority",
                "transmission_grant",
                "notification_indicator")
            .with("calling_party", Elements.identity("calling_party", pdu, terminal.network()))
            .with("called_party", group);
    indicate("TNCC-SETUP indication", setup);
  }

  /** Clears or rejects the call with U-DISCONNECT. */
  public final void disconnect(int cause) {
    if (phase != Phase.CLEARING && phase != Phase.RELEASED) {
      send("U-DISCONNECT", Fields.of(CAUSE, cause));
      enter(Phase.CLEARING);
      timer.start(pixit("BASIC.T308"), () -> end(cause));
    }
  }

  /** Ends the call here and tells the user; nothing goes to the SwMI. */
  public void end(int cause) {
    indicate("TNCC-RELEASE indication", Fields.of(CAUSE, cause));
    drop();
    terminal.services().each(service -> service.released(this, cause));
  }

  /** Forgets the call without a word to anyone. */
  public final void drop() {
    enter(Phase.RELEASED);
    terminal.remove(this);
  }

  /** Sends a part in the call's next PDU; if none is due now, in U-INFO. */
  public final void tell(Part part) {
    waiting.add(part);
    terminal
        .environment()
        .after(
            0,
            () -> {
              if (!waiting.isEmpty() && identifier != null && phase != Phase.RELEASED) {
                send("U-INFO", Fields.NONE);
              }
            });
  }

  /** Sends a PDU with the call identifier and the waiting parts. */
  public final void send(String name, Fields fields) {
    Signal pdu =
        terminal
            .services()
            .amend(
                Signal.of(name, fields.with("call_identifier", identifier)),
                (service, sent) -> service.sending(this, sent));
    for (Part part : waiting) {
      pdu = pdu.with(part);
    }
    waiting.clear();
    terminal.send(pdu, Envelope.PLAIN);
  }

  /** Gives the user a primitive with the call identifier. */
  public final void indicate(String name, Fields fields) {
    Signal primitive =
        terminal
            .services()
            .amend(
                Signal.of(name, fields.with("call", identifier)),
                (service, given) -> service.indicating(this, given));
    terminal.indicate(primitive.name(), primitive.fields());
  }

  private void dial(Fields request) {
    setup = request;
    if (!terminal.isInService()) {
      end(Cause.SERVICE_NOT_AVAILABLE.code());
      return;
    }
    enter(Phase.CALLING);
    timer.start(pixit("BASIC.T303"), () -> end(Cause.TIMER_EXPIRY.code()));
    Tsi called = request.tsi("called_party");

    send(
        "U-SETUP",
        Elements.pick(
                request,
                "basic_service_information",
                HOOK,
                "call_priority",
                "area_selection",
                "request_to_transmit_send_data")
            .with(DUPLEX, duplex())
            .with("called_party_ssi", called.ssi())
            .with(
                "called_party_extension",
                called.mni().equals(terminal.network()) ? null : called.mni().extension()));
  }

  private void progress(Signal pdu) {
    switch (pdu.name()) {
      case "D-CALL PROCEEDING" -> indicate("TNCC-PROCEED indication", Fields.NONE);
      case "D-ALERT" -> indicate("TNCC-ALERT indication", Fields.NONE);
      case "D-CONNECT" -> {
        enter(Phase.ACTIVE);
        indicate(
            "TNCC-SETUP confirm",
            Elements.pick(pdu.fields(), "transmission_grant", "call_ownership", "call_priority"));
      }
      default -> {}
    }
  }

  private void answer(int hook) {
    enter(Phase.ANSWERED);
    giveUpAfter(pixit("BASIC.T301"));
    send("U-CONNECT", Fields.of(HOOK, hook).with(DUPLEX, duplex()));
  }

  private void floor(Signal pdu) {
    String status =
        switch (pdu.name()) {
          case "D-TX GRANTED" -> Grant.of(pdu).word();
          case "D-TX CEASED" -> "ceased";
          case "D-TX INTERRUPT" -> "interrupted";
          case "D-TX WAIT" -> "wait";
          case "D-TX CONTINUE" -> "continue";
          default -> null;
        };
    if (status != null) {
      paused = status.equals("wait") || (paused && status.equals("ceased"));
      indicate(
          "TNCC-TX indication",
          Fields.of("transmission_status", status)
              .with(
                  "transmitting_party",
                  Elements.identity("transmitting_party", pdu.fields(), terminal.network())));
    }
  }

  private int duplex() {
    return terminal.environment().supports("BASIC.terminal_duplex") ? setup.integer(DUPLEX, 0) : 0;
  }

  /** Starts T302 or T310 if a PDU sets it. Another kind of call keeps its own T310. */
  private void supervise(Signal pdu) {
    Fields fields = pdu.fields();
    if (phase == Phase.CALLING && fields.has(SET_UP_TIME)) {
      giveUpAfter(TimeOuts.setUpPhase(fields.integer(SET_UP_TIME), pixit("BASIC.T302")));
    } else if (phase == Phase.ACTIVE
        && Elements.isIndividual(setup)
        && (pdu.name().startsWith("D-CONNECT")
            || fields.integer("reset_call_time_out_timer", 0) == 1)) {
      callTimeOut = fields.integer("call_time_out", callTimeOut);
      giveUpAfter(TimeOuts.call(callTimeOut));
    }
  }

  private void giveUpAfter(long millis) {
    timer.stop();
    if (millis > 0) {
      timer.start(millis, () -> disconnect(Cause.TIMER_EXPIRY.code()));
    }
  }

  private long pixit(String name) {
    return terminal.environment().pixit().number(name);
  }
}
