package org.tetraconformance.reports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tetraconformance.reports.assessment.Requirements;
import org.tetraconformance.reports.assessment.Standing;
import org.tetraconformance.reports.json.Json;
import org.tetraconformance.reports.json.JsonValue;
import org.tetraconformance.reports.json.RunJson;
import org.tetraconformance.reports.json.TestJson;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.Verdict;

/** results.json: every test, the summary, and what identifies the run. */
final class ResultsFile {
  static final int FORMAT = 1;

  private ResultsFile() {}

  static byte[] write(Results results, KnownFailures known) {
    Requirements requirements = new Requirements(results.run().requirements());
    List<Object> tests =
        Json.array(
            results.tests(),
            result ->
                TestJson.write(result)
                    .and(
                        Json.object(
                            "basis",
                            requirements.basis(result.test()),
                            "known_failure",
                            known.excuses(result))));
    Json.Members file =
        Json.object(
            "format",
            FORMAT,
            "summary",
            summary(results),
            "outcomes",
            Standing.of(results.run(), results.tests()).stream().map(ResultsFile::outcome).toList(),
            "tests",
            tests);
    return Json.document(file.and(RunJson.write(results.run()))).bytes();
  }

  static Results read(JsonValue file) {
    return new Results(RunJson.read(file.format(FORMAT)), file.get("tests").list(TestJson::read));
  }

  private static Object summary(Results results) {
    Map<String, Number> summary = new LinkedHashMap<>();
    summary.put("total", results.tests().size());
    Verdict.AS_REPORTED.forEach(verdict -> summary.put(verdict.key(), results.count(verdict)));
    summary.put("protocol_ms", results.total(Execution::protocolMillis));
    return summary;
  }

  private static Object outcome(Standing standing) {
    return Json.object(
        "service", standing.service(),
        "role", standing.role(),
        "normative", standing.normative(),
        "outcome", standing.outcome(),
        "mandatory", standing.part(false).outcome(),
        "optional", standing.part(true).outcome(),
        "applicable", standing.tests().size(),
        "passed", standing.count(Verdict.PASS),
        "coding", standing.coding());
  }
}
