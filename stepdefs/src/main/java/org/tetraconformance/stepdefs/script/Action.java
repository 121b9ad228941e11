package org.tetraconformance.stepdefs.script;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one step does. */
public sealed interface Action {
  /** The name under which {@link Configure} addresses the IUT as a whole. */
  String IUT = "IUT";

  /** Provides services to a user or a group. */
  record Subscribe(String party, List<String> services) implements Action {}

  /** Adds to the set-up of a party or of the IUT. */
  record Configure(String party, List<Row> rows) implements Action {}

  /** Runs a procedure, as ISO/IEC 9646-3 attaches a tree. */
  record Attach(String text, List<Row> rows) implements Action {}

  record Send(Description message) implements Action {}

  record SendBits(String party, String bits) implements Action {}

  /** Answers a message whenever it comes, like a TTCN-3 default; without a reply, no longer. */
  record React(Description trigger, @Nullable Description reply) implements Action {}

  record Acknowledge(String party, Layer2 answer) implements Action {}

  /**
   * Awaits messages.
   *
   * @param all whether each must come, in any order; else one is enough
   */
  record Expect(List<Description> messages, boolean all, Scope scope) implements Action {}

  record Forbid(Description message, Scope scope) implements Action {}

  /** Forbids all but background traffic at one party. */
  record Quiet(String party, @Nullable Limit limit) implements Action {}

  record Allow(Description message) implements Action {}

  record Wait(Limit limit) implements Action {}

  record Bind(String variable, String value) implements Action {}

  record Check(String variable, String template) implements Action {}

  /**
   * Where an expectation looks, and how much it weighs.
   *
   * @param history whether it sees the whole test, not only what came since the last stimulus
   * @param should whether a miss is only a warning
   */
  record Scope(@Nullable Limit limit, boolean history, boolean should) {}

  /** What a party's layer 2 does when asked for an acknowledgement. */
  enum Layer2 {
    GIVES,
    WITHHOLDS,
    REFUSES
  }
}
