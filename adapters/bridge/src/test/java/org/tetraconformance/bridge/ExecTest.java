package org.tetraconformance.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tetraconformance.bridge.Fixtures.PATIENT;
import static org.tetraconformance.bridge.Fixtures.started;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.api.Message;

@Timeout(60)
@EnabledOnOs(OS.LINUX)
class ExecTest {
  private static final String START =
      "read l; " + say(Fixtures.HELLO) + "read l; " + say(Fixtures.READY);

  @TempDir Path folder;

  @Test
  void runsACommandLineWithQuotesAndEndsItsInputOnClose() {
    Path heard = folder.resolve("what it heard");
    String command = START + say("{'type':'idle'}") + "cat > '" + heard + "'";
    try (Adapter adapter = started(open(command))) {
      assertThat(adapter.advance(5).at()).isEqualTo(5);
    }
    assertThat(heard).hasContent("{\"type\":\"advance\",\"until\":5}");
  }

  @Test
  void quotesTheLastWordsOfAChildThatDies() {
    try (Adapter adapter = started(open(START + "read l; seq 100000 >&2; exit 7"))) {
      assertThatThrownBy(() -> adapter.advance(5))
          .isInstanceOf(LinkException.class)
          .hasMessage(
              "the child process exited with status 7;"
                  + " its stderr ends: 99997 | 99998 | 99999 | 100000");
    }
  }

  @Test
  void namesACommandThatDoesNotExist() {
    assertThatThrownBy(() -> open("'" + folder + "/absent'"))
        .hasMessageContaining("status 127")
        .hasMessageContaining("absent");
  }

  @Test
  void bearsAVerboseChildButNotAFlood() {
    String verbose = "head -c 5000000 /dev/zero >&2; ";
    try (Adapter adapter = started(open(verbose + START + "read l; yes flood >&2"))) {
      assertThatThrownBy(() -> adapter.advance(5)).hasMessageContaining("flooded stderr");
    }
  }

  @Test
  void givesUpOnAChildThatNeverReads() {
    try (Adapter adapter =
        started(new ExecProvider().open(START + "sleep 100", Fixtures.declaration(1500)))) {
      adapter.send(Message.air(1, "0".repeat(500_000)));
      assertThatThrownBy(() -> adapter.advance(5)).hasMessageContaining("has not read its input");
    }
  }

  @Test
  void closeEndsAWaitAndEveryProcessThoughTheyIgnoreSignals() throws Exception {
    Adapter adapter = started(open("trap '' TERM; " + family() + START + "sleep 100"));
    CompletableFuture<Void> closed =
        CompletableFuture.runAsync(
            adapter::close, CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS));
    assertThatThrownBy(() -> adapter.advance(5)).hasMessage(Inbox.CLOSED_HERE);
    closed.join();
    assertFamilyEnds();
  }

  @Test
  void seesAChildDieThoughItsOrphansHoldThePipes() throws Exception {
    try (Adapter adapter = started(open(family() + START + "read l; exit 3"))) {
      assertThatThrownBy(() -> adapter.advance(5)).hasMessageContaining("exited with status 3");
    }
    assertFamilyEnds();
  }

  @Test
  void noChildOutlivesTheJvm() throws Exception {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Abandoner.class.getName(),
                family() + START + "sleep 100")
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(jvm.inputReader().readLine()).isEqualTo("started");
    } finally {
      jvm.destroy();
    }
    jvm.waitFor();
    assertFamilyEnds();
  }

  /** Starts a child and waits for a signal. */
  static final class Abandoner {
    public static void main(String[] args) throws InterruptedException {
      started(new ExecProvider().open(args[0], PATIENT));
      System.out.println("started");
      Thread.sleep(60_000);
    }
  }

  /** Starts a grandchild and an orphan, and notes their process ids with the child's. */
  private String family() {
    String note = " >> '" + folder.resolve("pids") + "'";
    return "echo $$%1$s; sleep 100 & echo $!%1$s; (sleep 100 & echo $!%1$s); ".formatted(note);
  }

  private void assertFamilyEnds() throws Exception {
    List<String> pids = Files.readAllLines(folder.resolve("pids"));
    assertThat(pids).hasSize(3);
    Deadline deadline = Deadline.in(10_000);
    while (pids.stream().anyMatch(ExecTest::runs) && !deadline.hasPassed()) {
      Thread.sleep(10);
    }
    assertThat(pids).noneMatch(ExecTest::runs);
  }

  /** A zombie has no command; in a container nobody may ever reap it. */
  private static boolean runs(String pid) {
    return ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command()).isPresent();
  }

  private static Adapter open(String command) {
    return new ExecProvider().open(command, PATIENT);
  }

  private static String say(String frame) {
    return "echo '" + Fixtures.json(frame).strip() + "'; ";
  }
}
