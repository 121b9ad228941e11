package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tetraconformance.cli.Verdicts.FEATURES;
import static org.tetraconformance.cli.Verdicts.PASSES;
import static org.tetraconformance.cli.Verdicts.TIME_OUT;
import static org.tetraconformance.cli.Verdicts.WRONG_FIELD;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.pics.ReferenceProfiles;
import org.tetraconformance.reports.text.Text;
import org.w3c.dom.Element;

/** What a run leaves in its folder and on the console. */
class RunReportsTest {
  @TempDir Path folder;

  private static Cli runWithPages(Path out, Object... options) {
    return Cli.of(List.of("run", "--features", FEATURES, "--out", out), options);
  }

  @Test
  void theConsoleExplainsEachFailure() {
    Cli run = Verdicts.run(folder);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains("The other user is told that the network cleared the call. (House rules, 2,")
        .containsPattern("expected: .*disconnect_cause 14")
        .containsPattern("actual: .*disconnect_cause=1")
        .containsPattern("field: +disconnect_cause")
        .containsPattern("waited \\d+ s for D-SETUP at C")
        .contains(
            "not conformant", "6 tests: 2 pass, 2 fail, 1 inconc, 1 not-applicable; 1 warning")
        .doesNotContain("\u001b");
  }

  @Test
  void theLastLineRerunsAFailureAndKeepsTheReports() throws IOException {
    List<String> lines = Verdicts.run(folder).out().lines().toList();
    JsonNode whole = Outputs.results(folder);
    List<String> words = List.of(lines.get(lines.size() - 1).strip().replace("'", "").split(" "));

    Cli again = Cli.of(new ArrayList<>(words.subList(1, words.size())), "--no-html");

    assertThat(again.out()).contains("1 fail", "Did not pass: " + WRONG_FIELD);
    assertThat(Outputs.results(folder)).isEqualTo(whole);
  }

  @Test
  void resultsAndJunitListEveryTest() throws Exception {
    Verdicts.run(folder);

    assertThat(Outputs.results(folder).get("tests"))
        .extracting(test -> test.get("verdict").asText())
        .containsExactly("pass", "fail", "fail", "inconc", "pass", "not-applicable");
    Element junit =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("junit.xml").toFile())
            .getDocumentElement();
    assertThat(Stream.of("tests", "failures", "errors", "skipped").map(junit::getAttribute))
        .containsExactly("6", "3", "0", "1");
    assertThat(junit.getElementsByTagName("failure").item(0).getTextContent())
        .contains("requirement:", "expected:", "actual:", "field:");
  }

  @Test
  void allureGroupsATestAndAttachesItsEvidence() throws IOException {
    Verdicts.run(folder);

    Path allure = folder.resolve("allure-results");
    JsonNode result = Outputs.json(allure.resolve(WRONG_FIELD + ".tetra-result.json"));
    assertThat(result.get("labels"))
        .extracting(label -> label.get("name").asText() + "=" + label.get("value").asText())
        .contains("parentSuite=BASIC", "suite=swmi", "subSuite=House rules, 2");
    assertThat(allure.resolve(result.at("/attachments/0/source").asText()))
        .content()
        .containsPattern("class=\"failing\"><text[^>]*>\\d+\\. D-RELEASE");
    assertThat(allure.resolve(result.at("/attachments/1/source").asText()))
        .content()
        .containsPattern("bits: [01]+")
        .contains("disconnect_cause: 1");
    assertThat(allure.resolve(result.at("/attachments/2/source").asText()))
        .hasSameBinaryContentAs(folder.resolve("traces/" + WRONG_FIELD + ".pcap"));
    assertThat(allure.resolve("environment.properties"))
        .content()
        .contains("Product=tetra-conformance reference");
  }

  @Test
  void theTrendCountsEachRunOnceWithItsCategories() throws IOException {
    runWithPages(folder, "--test", PASSES);
    runWithPages(folder);
    Cli.of(List.of("report", folder, "--out", folder));

    Path history = folder.resolve("allure-results/history/latest");
    assertThat(Outputs.json(history.resolve("history-trend.json")))
        .extracting(run -> run.at("/data/total").asInt())
        .containsExactly(5, 1);
    assertThat(Outputs.json(history.resolve("categories-trend.json")).at("/0/data").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder(
            "Wrong field", "Missing message", "Inconclusive", "Passed with a warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[1,", "[null]", "{\"a\":null}"})
  void damagedHistoryCostsNoReport(String damage) throws IOException {
    Path history = Files.createDirectories(folder.resolve("allure-results/history"));
    for (String name : List.of("history.json", "history-trend.json", "tetra-run.json")) {
      Files.writeString(history.resolve(name), damage);
    }

    assertThat(runWithPages(folder, "--test", PASSES).status()).isZero();
    assertThat(folder.resolve("allure-report/index.html")).isNotEmptyFile();
  }

  @Test
  void theTestReportSaysWhatDidNotRunAndWhatWasAssumed() throws IOException {
    Path pics = ReferenceProfiles.changed(folder.resolve("pics.yaml"), "");
    Files.writeString(
        pics,
        "identification:\n  supplier: Müller <b>\n",
        StandardCharsets.ISO_8859_1,
        StandardOpenOption.APPEND);
    Path out = folder.resolve("out");

    Cli run = runWithPages(out, "--pics", pics, "--test", PASSES);

    String note = Pics.read(pics).notes().get(0);
    assertThat(run.out()).contains("Note: " + note);
    assertThat(out.resolve("test-report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("<li>" + Text.markup(note), "Müller &lt;b&gt;", Pics.read(pics).hash())
        .contains("incomplete", "filtered: left out by --test", "the PICS claims BASIC.swmi")
        .contains("OWN/2", "Approved by", "not an ETSI or TCCA certificate");
  }

  @Test
  void aRunReplacesItsOwnFilesAndNoOthers() throws IOException {
    runWithPages(folder);
    List<String> others =
        List.of("notes.txt", "traces/mine.json", "allure-results/other-result.json");
    for (String name : others) {
      Files.writeString(folder.resolve(name), "{}");
    }

    Verdicts.run(folder, "--test", PASSES);

    assertThat(Outputs.files(folder))
        .containsAll(others)
        .contains("traces/" + PASSES + ".json", "traces/" + PASSES + ".pcap")
        .noneMatch(
            name -> name.contains(TIME_OUT) || name.endsWith(".html") || name.endsWith(".jsonl"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"out", "out/traces", "out/allure-results", "out/results.json/x"})
  void anUnwritableFolderIsFoundBeforeTheFirstTest(String obstacle) throws IOException {
    Files.createDirectories(folder.resolve(obstacle).getParent());
    Files.writeString(folder.resolve(obstacle), "mine");

    Cli run = Verdicts.run(folder.resolve("out"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains("cannot write to", "is in the way");
    assertThat(folder.resolve(obstacle)).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({"Y, conformant, 0", "N, incomplete, 1"})
  void everyReportShowsTheGlobalStatement(String answer, String outcome, int complete)
      throws IOException {
    Path pics =
        ReferenceProfiles.changed(
            folder.resolve("pics.yaml"), "identification: {global_statement: " + answer + "}");
    Path features = Files.createDirectory(folder.resolve("features"));
    Files.copy(Path.of(FEATURES, "requirements.yaml"), features.resolve("requirements.yaml"));
    Files.writeString(
        features.resolve("one.feature"),
        """
    @swmi
    Feature: One test that passes
      @id:BASIC-SWMI-BV-901 @req:OWN/1 @req:OWN/2 @req:OWN/3
      Scenario: A call is set up
        When + "A" is in a call with "B"
    """);
    Path out = folder.resolve("out");
    List<Object> command = List.of("run", "--features", features, "--pics", pics, "--out", out);
    boolean finished = answer.equals("Y");

    assertThat(Cli.of(command, "--no-html", "--require-complete").status()).isEqualTo(complete);
    Cli run = Cli.of(command);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out().contains("Note: global_statement is N")).isNotEqualTo(finished);
    assertThat(Outputs.results(out).at("/outcomes/0/outcome").asText()).isEqualTo(outcome);
    assertThat(Outputs.results(out).at("/outcomes/0/mandatory").asText()).isEqualTo(outcome);
    assertThat(Outputs.results(out).at("/pics/identification/global_statement").asText())
        .isEqualTo(answer);
    assertThat(out.resolve("junit.xml"))
        .content()
        .contains("\"global_statement\" value=\"" + answer);
    assertThat(out.resolve("allure-results/environment.properties"))
        .content()
        .containsPattern("capability *= *" + answer);
    String report = Files.readString(out.resolve("test-report.html"));
    assertThat(report.contains("claims every mandatory one")).isEqualTo(finished);
    assertThat(report.contains("so a service is incomplete at best")).isNotEqualTo(finished);
  }
}
