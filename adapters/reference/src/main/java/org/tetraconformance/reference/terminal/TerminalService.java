package org.tetraconformance.reference.terminal;

import java.util.Optional;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Signal;

/** The hooks of a service in the terminal. Each does nothing unless overridden. */
public interface TerminalService {
  /**
   * A part of this service. It comes before its carrier is acted on. An SS PDU that is malformed or
   * of an unknown type comes as {@code SS RAW}.
   *
   * @return false to have it refused as an unsupported action
   */
  default boolean receive(Downlink downlink) {
    return false;
  }

  /** The SwMI has refused a part of this service. The part is a generic refusal. */
  default void refused(Downlink refusal) {}

  /** A primitive from the user. Returns true to keep it from the services and the core. */
  default boolean intercept(Signal primitive) {
    return false;
  }

  /** A primitive from the user, before the core acts on it. */
  default void request(Signal primitive) {}

  /** An operator command, mobility included; the core has already acted on it. */
  default void command(Signal command) {}

  /**
   * Claims a set-up for another kind of call. The new call then gets that set-up.
   *
   * @param setup a TNCC-SETUP request, or a D-SETUP with an unknown call identifier
   * @param called the user or group that it is for
   */
  default Optional<TerminalCall> accept(Signal setup, Tsi called) {
    return Optional.empty();
  }

  /** A PDU of a call, after its parts and before the call acts on it. */
  default void receiving(TerminalCall call, Signal pdu) {}

  /** A PDU of a call is about to go out. Returns it, changed if need be. */
  default Signal sending(TerminalCall call, Signal pdu) {
    return pdu;
  }

  /** A primitive about a call is about to go to the user. Returns it, changed if need be. */
  default Signal indicating(TerminalCall call, Signal primitive) {
    return primitive;
  }

  /** The call is gone, with this disconnect cause. */
  default void released(TerminalCall call, int cause) {}
}
