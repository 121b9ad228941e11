package org.tetraconformance.reports.json;

import java.util.List;
import java.util.Map;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.Failure;
import org.tetraconformance.reports.model.NotRunCause;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.StepResult;
import org.tetraconformance.reports.model.TestInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;

/** One test as results.json and the journal hold it. */
public final class TestJson {
  private TestJson() {}

  public static Json.Members write(TestResult result) {
    TestInfo test = result.test();
    Outcome outcome = result.outcome();
    return Json.object(
        "id", test.id(),
        "title", test.title(),
        "service", test.service(),
        "role", test.role(),
        "verdict", outcome.verdict().key(),
        "reason", outcome.reason(),
        "requirements", test.requirements(),
        "cause", outcome.cause() == null ? null : outcome.cause().key(),
        "coding", test.coding(),
        "optional", test.optional(),
        "source", test.source(),
        "failure", outcome.failure() == null ? null : write(outcome.failure()),
        "execution", result.execution() == null ? null : write(result.execution()));
  }

  private static Object write(Failure failure) {
    return Json.object(
        "step", failure.step(),
        "expected", failure.expected(),
        "actual", failure.actual(),
        "field", failure.field());
  }

  private static Object write(Execution execution) {
    return Json.object(
        "started_at", execution.startedAt(),
        "wall_ms", execution.wallMillis(),
        "protocol_ms", execution.protocolMillis(),
        "warnings", execution.warnings(),
        "steps", Json.array(execution.steps(), TestJson::write));
  }

  private static Object write(StepResult step) {
    return Json.object("text", step.text(), "table", step.table(), "verdict", step.verdict().key());
  }

  public static TestResult read(JsonValue test) {
    return new TestResult(
        new TestInfo(
            test.text("id"),
            test.text("title"),
            test.text("service"),
            test.text("role"),
            test.get("requirements").list(JsonValue::text),
            test.text("coding"),
            test.flag("optional"),
            test.text("source")),
        new Outcome(
            verdict(test.get("verdict")),
            test.text("reason"),
            test.optional("cause", cause -> cause.oneOf(NotRunCause.values(), NotRunCause::key)),
            test.optional("failure", TestJson::failure)),
        test.optional("execution", TestJson::execution));
  }

  static Verdict verdict(JsonValue key) {
    return key.oneOf(Verdict.values(), Verdict::key);
  }

  private static Failure failure(JsonValue failure) {
    return new Failure(
        failure.text("step"),
        failure.text("expected"),
        failure.text("actual"),
        failure.optional("field", JsonValue::text));
  }

  private static Execution execution(JsonValue execution) {
    return new Execution(
        execution.number("started_at"),
        execution.number("wall_ms"),
        execution.number("protocol_ms"),
        execution.get("warnings").list(JsonValue::text),
        execution.get("steps").list(TestJson::step),
        Map.of(),
        List.of());
  }

  private static StepResult step(JsonValue step) {
    return new StepResult(
        step.text("text"),
        step.get("table").list(row -> row.list(JsonValue::text)),
        verdict(step.get("verdict")));
  }
}
