package org.tetraconformance.reference.core;

import org.tetraconformance.api.Message;

/** What a sender adds to a message beside its content and address. */
@FunctionalInterface
public interface Envelope {
  Envelope PLAIN = message -> message;

  /** The PDU sends the terminal to a traffic channel. */
  Envelope TRAFFIC = message -> message.withChannel("traffic");

  /** The PDU sends the terminal back to the control channel. */
  Envelope CONTROL = message -> message.withChannel("control");

  Message wrap(Message message);

  default Envelope and(Envelope other) {
    return message -> other.wrap(wrap(message));
  }
}
