package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      run --bogus;                              Unknown option
      run --pics missing.yaml;                  missing.yaml
      run --service XY;                         --service
      run --test CR-SWMI-BV-0001;               unknown test
      run --tags (;                             --tags
      run --jobs 0;                             --jobs 0
      run --repeat -1;                          --repeat -1
      run --shard 3/2;                          --shard 3/2
      run --max-wait soon;                      --max-wait soon
      run --iut bogus;                          unknown adapter
      run --iut tcp://localhost:1;              needs --pics
      run --iut tcp:nowhere --pics PICS;        tcp://HOST:PORT
      run --iut replay:missing --pics PICS;     no such folder
      run --features missing;                   no such folder
      run --service CR --test BASIC-SWMI-BV-001; nothing to run
      serve;                                    --port N or --stdio
      serve --port 70000;                       --port 70000
      serve --stdio --clock slow;               --clock
      bogus;                                    bogus
      """)
  void badUsageGivesOneLineAndStatusTwo(String arguments, String cause) {
    String out = arguments.startsWith("run") ? " --out " + folder : "";
    Cli cli = Cli.run("", (arguments.replace("PICS", Peers.PICS) + out).split(" "));
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err().lines())
        .singleElement()
        .asString()
        .startsWith("tetra-conformance: ")
        .contains(cause);
  }

  @Test
  void aRefusedConnectionGivesOneLineAndStatusThree() throws IOException {
    // Bound but not listening, so that the port is ours and refuses.
    try (Socket closed = new Socket()) {
      closed.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      Cli cli =
          Cli.run(
              "",
              "run",
              "--iut",
              "tcp://127.0.0.1:" + closed.getLocalPort(),
              "--pics",
              Peers.PICS,
              "--out",
              folder.toString());
      assertThat(cli.status()).isEqualTo(3);
      assertThat(cli.err().lines())
          .singleElement()
          .asString()
          .contains("cannot connect to 127.0.0.1");
    }
  }

  @Test
  void aPortInUseIsNamed() throws IOException {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Cli cli = Cli.run("", "serve", "--port", String.valueOf(busy.getLocalPort()));
      assertThat(cli.status()).isEqualTo(2);
      assertThat(cli.err()).contains("cannot listen on 127.0.0.1:" + busy.getLocalPort());
    }
  }

  @Test
  void helpVersionAndCompletionWork() {
    assertThat(Cli.run("", "--help").out()).contains("Examples:", "serve");
    assertThat(Cli.run("", "--version").out()).startsWith("tetra-conformance ");
    assertThat(Cli.run("", "completion").out()).contains("complete -F", "--known-failures");
  }

  @Test
  void coverageGivesEveryRequirementTestsOrAReason() throws IOException {
    JsonNode requirements =
        new ObjectMapper().readTree(Cli.run("", "coverage", "--json").out()).get("requirements");
    assertThat(requirements)
        .isNotEmpty()
        .allSatisfy(
            requirement -> {
              assertThat(requirement.fieldNames())
                  .toIterable()
                  .contains("id", "document", "clause", "level", "basis", "tests", "untestable");
              assertThat(requirement.get("tests").isEmpty())
                  .as(requirement.get("id").asText())
                  .isEqualTo(requirement.get("untestable").isTextual());
            });
  }
}
