package org.tetraconformance.bridge;

import org.tetraconformance.api.Message;
import org.tetraconformance.api.Progress;

/** One test's exchange of messages, under one kind of clock. */
sealed interface Timeline permits VirtualTimeline, RealTimeline {
  void send(Message message);

  Progress advance(long until);
}
