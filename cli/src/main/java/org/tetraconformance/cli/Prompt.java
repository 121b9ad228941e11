package org.tetraconformance.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.tetraconformance.api.InconclusiveException;
import org.tetraconformance.stepdefs.engine.Person;

/** The person at the bench, reached through stdin and stderr. */
final class Prompt implements Person {
  private final BufferedReader in;
  private final PrintWriter err;

  Prompt(InputStream in, PrintWriter err) {
    this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    this.err = err;
  }

  @Override
  public String ask(String question) {
    err.print(Main.plain(question) + " ");
    err.flush();
    try {
      // An answer that is already waiting, as in a pipe, has no echo to end the line.
      boolean waiting = in.ready();
      String answer = in.readLine();
      if (answer == null) {
        err.println();
        throw new InconclusiveException("nobody answered at the bench: stdin has ended");
      }
      if (waiting) {
        err.println(Main.plain(answer));
      }
      return answer;
    } catch (IOException e) {
      throw new InconclusiveException("nobody answered at the bench: " + e.getMessage());
    }
  }
}
