package org.tetraconformance.reference.core;

import org.tetraconformance.api.Message;
import org.tetraconformance.codec.Signal;

/** A SwMI or a terminal, as its {@link Environment} sees it. */
public interface Equipment {
  /** Whether a message gets through: its sender and its addressee are known and in reach. */
  boolean hears(Message message);

  /** Handles a message that got through, with its decoded content. */
  void receive(Message message, Signal signal);
}
