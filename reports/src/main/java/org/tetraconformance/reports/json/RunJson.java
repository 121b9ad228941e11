package org.tetraconformance.reports.json;

import org.tetraconformance.reports.model.Requirement;
import org.tetraconformance.reports.model.RunInfo;

/** The members of results.json that say what was tested, and with what. */
public final class RunJson {
  private RunJson() {}

  public static Json.Members write(RunInfo run) {
    RunInfo.Statement pics = run.pics();
    return Json.object(
        "suite", Json.object("version", run.suiteVersion(), "hash", run.suiteHash()),
        "iut", run.iut(),
        "product", write(run.product()),
        "selection", run.selection(),
        "shard", run.shard(),
        "rerun", run.rerun(),
        "started_at", run.startedAt(),
        "pics",
            Json.object(
                "file",
                pics.file(),
                "hash",
                pics.hash(),
                "identification",
                pics.identification(),
                "answers",
                Json.array(pics.answers(), RunJson::write),
                "pixit",
                pics.pixit(),
                "notes",
                pics.notes()),
        "requirements", Json.array(run.requirements(), RunJson::write));
  }

  static Object write(RunInfo.Product product) {
    return Json.object(
        "name", product.name(), "version", product.version(), "clock", product.clock());
  }

  private static Object write(RunInfo.Answer answer) {
    return Json.object(
        "number", answer.number(),
        "item", answer.item(),
        "description", answer.description(),
        "status", answer.status(),
        "answer", answer.answer());
  }

  private static Object write(Requirement requirement) {
    return Json.object(
        "id", requirement.id(),
        "service", requirement.service(),
        "document", requirement.document(),
        "clause", requirement.clause(),
        "level", requirement.level(),
        "basis", requirement.basis(),
        "statement", requirement.statement(),
        "untestable", requirement.untestable());
  }

  public static RunInfo read(JsonValue run) {
    JsonValue product = run.get("product");
    JsonValue pics = run.get("pics");
    return new RunInfo(
        run.get("suite").text("version"),
        run.get("suite").text("hash"),
        run.text("iut"),
        new RunInfo.Product(product.text("name"), product.text("version"), product.text("clock")),
        new RunInfo.Statement(
            pics.text("file"),
            pics.text("hash"),
            pics.get("identification").map(JsonValue::text),
            pics.get("answers").list(RunJson::answer),
            pics.get("pixit").map(JsonValue::text),
            pics.get("notes").list(JsonValue::text)),
        run.text("selection"),
        run.optional("shard", JsonValue::text),
        run.text("rerun"),
        run.number("started_at"),
        run.get("requirements").list(RunJson::requirement));
  }

  private static RunInfo.Answer answer(JsonValue row) {
    return new RunInfo.Answer(
        row.text("number"),
        row.text("item"),
        row.text("description"),
        row.text("status"),
        row.text("answer"));
  }

  private static Requirement requirement(JsonValue row) {
    return new Requirement(
        row.text("id"),
        row.text("service"),
        row.text("document"),
        row.text("clause"),
        row.text("level"),
        row.text("basis"),
        row.text("statement"),
        row.optional("untestable", JsonValue::text));
  }
}
