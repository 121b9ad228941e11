package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tetraconformance.api.Clock;
import org.tetraconformance.bridge.BridgeServer;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.pics.ReferenceProfiles;
import org.tetraconformance.stepdefs.suite.Suite;
import org.tetraconformance.stepdefs.suite.TestCase;

/** The verdicts do not depend on how the product is reached, nor on the order and pace of a run. */
class TransportsTest {
  @TempDir Path folder;

  @Test
  void everyTestPassesOverTcpUnderSomeProfile() throws IOException {
    Set<TestCase> left = new LinkedHashSet<>(Suite.builtIn().tests());
    for (Path pics : ReferenceProfiles.all()) {
      Set<String> claims = Pics.read(pics).declaration().claims();
      List<TestCase> due =
          left.stream().filter(test -> test.whyNotApplicable(claims).isEmpty()).toList();
      due.forEach(left::remove);
      if (!due.isEmpty()) {
        try (BridgeServer server = Peers.reference(pics, Clock.VIRTUAL)) {
          String ids = due.stream().map(TestCase::id).collect(Collectors.joining(","));
          assertThat(
                  run("tcp", "--iut", tcp(server.port()), "--pics", pics.toString(), "--test", ids)
                      .values())
              .filteredOn(test -> verdict(test).equals("pass"))
              .hasSameSizeAs(due);
        }
      }
    }
    assertThat(left).isEmpty();
  }

  @Test
  void aChildProcessAndAReplayGiveTheVerdictsOfTheReference() throws IOException {
    Map<String, JsonNode> direct = run("direct");
    assertAllPass(direct);
    assertThat(
            verdicts(
                run(
                    "exec",
                    "--iut",
                    "exec:" + Peers.command() + " serve --stdio",
                    "--pics",
                    Peers.PICS)))
        .isEqualTo(verdicts(direct));
    assertThat(
            verdicts(
                run("replay", "--iut", "replay:" + folder.resolve("direct"), "--pics", Peers.PICS)))
        .isEqualTo(verdicts(direct));
  }

  @Test
  void orderRepeatsAndJobsChangeNothing() throws IOException {
    assertAllPass(run("paced", "--shuffle", "7", "--repeat", "2", "--jobs", "4"));
  }

  @Test
  void crlfBlankLinesAndUnknownMembersChangeNothing() throws IOException {
    try (BridgeServer server = Peers.reference(Path.of(Peers.PICS), Clock.VIRTUAL);
        ServerSocket odd =
            Peers.between(
                server, line -> "\r\n{\"vendor\":{\"x\":[1,null]}," + line.substring(1) + "\r")) {
      assertAllPass(
          run("odd", "--iut", tcp(odd.getLocalPort()), "--pics", Peers.PICS, "--shard", "1/5"));
    }
  }

  @Test
  void aRealClockPassesShortTestsAndSaysWhichAreTooLong() throws IOException {
    try (BridgeServer server = Peers.reference(Path.of(Peers.PICS), Clock.REAL)) {
      Map<String, JsonNode> results =
          run(
              "real",
              "--iut",
              tcp(server.port()),
              "--pics",
              Peers.PICS,
              "--shard",
              "1/25",
              "--jobs",
              "64",
              "--max-wait",
              "8s");
      assertAllPass(results);
      assertThat(results.values())
          .anyMatch(
              test -> test.get("reason").asText().contains("on a real clock; --max-wait is 8 s"));
    }
  }

  @ParameterizedTest
  @CsvSource({"'{', not JSON", "'{\"type\":\"idle\",\"at\":-5}', time ran back", ", closed"})
  void aFaultOfTheLinkSpoilsOneTestAndTheRunGoesOn(String line, String cause) throws IOException {
    AtomicInteger idles = new AtomicInteger();
    try (BridgeServer server = Peers.reference(Path.of(Peers.PICS), Clock.VIRTUAL);
        ServerSocket faulty =
            Peers.between(
                server,
                sent -> sent.contains("\"idle\"") && idles.incrementAndGet() == 30 ? line : sent)) {
      Cli cli =
          cli(
              "fault",
              "--iut",
              tcp(faulty.getLocalPort()),
              "--pics",
              Peers.PICS,
              "--service",
              "BASIC");
      assertThat(cli.status()).isEqualTo(3);
      assertThat(results("fault").values())
          .filteredOn(
              test ->
                  test.get("service").asText().equals("BASIC")
                      && !verdict(test).matches("pass|not-applicable"))
          .singleElement()
          .satisfies(
              test ->
                  assertThat(verdict(test) + " " + test.get("reason").asText())
                      .startsWith("error")
                      .contains(cause));
    }
  }

  @Test
  void afterThreeFailedAttemptsTheRestAreNotRun() throws IOException {
    AtomicInteger resets = new AtomicInteger();
    try (BridgeServer server = Peers.reference(Path.of(Peers.PICS), Clock.VIRTUAL);
        ServerSocket dying =
            Peers.between(
                server,
                sent -> resets.addAndGet(sent.contains("\"ready\"") ? 1 : 0) > 2 ? null : sent)) {
      assertThat(cli("dead", "--iut", tcp(dying.getLocalPort()), "--pics", Peers.PICS).status())
          .isEqualTo(3);
      List<String> verdicts =
          results("dead").values().stream()
              .map(TransportsTest::verdict)
              .filter(v -> !v.equals("not-applicable"))
              .toList();
      assertThat(verdicts).startsWith("pass", "pass", "error");
      assertThat(verdicts.subList(3, verdicts.size())).containsOnly("not-run");
    }
  }

  private static void assertAllPass(Map<String, JsonNode> results) {
    assertThat(results.values())
        .extracting(TransportsTest::verdict)
        .contains("pass")
        .doesNotContain("fail", "inconc", "error");
  }

  private static List<String> verdicts(Map<String, JsonNode> results) {
    return results.values().stream().map(test -> test.get("id") + " " + verdict(test)).toList();
  }

  private static String verdict(JsonNode test) {
    return test.get("verdict").asText();
  }

  private static String tcp(int port) {
    return "tcp://localhost:" + port;
  }

  private Cli cli(String name, Object... options) {
    return Cli.runInto(folder.resolve(name), options);
  }

  private Map<String, JsonNode> run(String name, Object... options) throws IOException {
    Cli cli = cli(name, options);
    assertThat(cli.status())
        .as(() -> cli.out().replaceAll("(?m)^pass .*\\R", "") + cli.err())
        .isZero();
    return results(name);
  }

  private Map<String, JsonNode> results(String name) throws IOException {
    Map<String, JsonNode> tests = new LinkedHashMap<>();
    Outputs.results(folder.resolve(name))
        .get("tests")
        .forEach(test -> tests.put(test.get("id").asText(), test));
    return tests;
  }
}
