package org.tetraconformance.api;

import java.util.List;

/**
 * What happened during {@link Adapter#advance}.
 *
 * @param at where time stopped
 * @param messages what the IUT sent, in order, each with its {@link Message#at}
 */
public record Progress(long at, List<Message> messages) {
  public Progress {
    messages = List.copyOf(messages);
  }
}
