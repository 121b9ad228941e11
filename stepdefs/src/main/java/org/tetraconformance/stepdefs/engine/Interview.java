package org.tetraconformance.stepdefs.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tetraconformance.api.InconclusiveException;
import org.tetraconformance.reports.model.StepResult;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.support.Daemons;

/** The questions of one test to the person at the bench, and the answers. */
final class Interview {
  private static final long POLL_MILLIS = 50;
  private static final Pattern ANSWER = Pattern.compile("(?i)(y|yes|n|no|s|skip)(?:\\W.*)?");

  private final List<StepResult> log = new ArrayList<>();
  private final String test;
  private final Person person;
  private final Exchange exchange;
  private final boolean realClock;

  Interview(String test, Person person, Exchange exchange, boolean realClock) {
    this.test = test;
    this.person = person;
    this.exchange = exchange;
    this.realClock = realClock;
  }

  /** What was asked and answered since the last call, as steps for the report. */
  List<StepResult> takeLog() {
    List<StepResult> taken = List.copyOf(log);
    log.clear();
    return taken;
  }

  /** Asks until the answer starts with yes, no or skip. What follows that word is a remark. */
  boolean confirms(String question) {
    while (true) {
      Matcher answer = ANSWER.matcher(ask(question + " [yes/no/skip]"));
      if (answer.matches()) {
        char letter = Character.toLowerCase(answer.group(1).charAt(0));
        if (letter == 's') {
          throw new InconclusiveException("skipped at the bench: " + question);
        }
        return letter == 'y';
      }
    }
  }

  String ask(String question) {
    String answer = listen(test + ": " + question).strip();
    log.add(
        new StepResult(
            "At the bench",
            List.of(List.of("asked", question), List.of("answered", answer)),
            Verdict.PASS));
    return answer;
  }

  /** Real equipment goes on while the person thinks, and the other parties must answer it. */
  private String listen(String question) {
    if (!realClock) {
      return person.ask(question);
    }
    CompletableFuture<String> answer = Daemons.supply("bench", () -> person.ask(question));
    try {
      while (!answer.isDone()) {
        exchange.advance(exchange.timeline.now() + POLL_MILLIS);
      }
    } finally {
      // Else this question would take the answer to the next test's.
      answer.handle((line, fault) -> "").join();
    }
    return Daemons.await(answer);
  }
}
