package org.tetraconformance.reports.json;

import org.jspecify.annotations.Nullable;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.TraceEntry;

/** The messages of one test, as traces/ID.json holds them and the replay adapter reads them. */
public final class TraceJson {
  private static final int FORMAT = 1;

  private TraceJson() {}

  /** The content of a test's trace file; null if the test never started. */
  public static Json.@Nullable Document write(RunInfo run, TestResult result) {
    Execution execution = result.execution();
    return execution == null
        ? null
        : Json.document(
            Json.object(
                "format", FORMAT,
                "test", result.test().id(),
                "role", result.test().role(),
                "product", RunJson.write(run.product()),
                "verdict", result.outcome().verdict().key(),
                "setup", execution.setup(),
                "protocol_ms", execution.protocolMillis(),
                "entries", Json.array(execution.trace(), TraceJson::write)));
  }

  private static Object write(TraceEntry entry) {
    return Json.object(
        "at", entry.at(),
        "sent", entry.sent(),
        "party", entry.party(),
        "name", entry.name(),
        "message", entry.message(),
        "decoded", entry.decoded(),
        "failing", entry.failing());
  }

  /** Gives a result its set-up and trace back. */
  public static TestResult read(TestResult result, JsonValue trace) {
    if (!trace.format(FORMAT).text("test").equals(result.test().id())
        || TestJson.verdict(trace.get("verdict")) != result.outcome().verdict()) {
      throw trace.error("it is not the trace of this run's " + result.test().id());
    }
    return result.withTrace(
        trace.get("setup").members(), trace.get("entries").list(TraceJson::entry));
  }

  private static TraceEntry entry(JsonValue entry) {
    return new TraceEntry(
        entry.number("at"),
        entry.flag("sent"),
        entry.text("party"),
        entry.text("name"),
        entry.get("message").members(),
        entry.get("decoded").members(),
        entry.flag("failing"));
  }
}
