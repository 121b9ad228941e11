package org.tetraconformance.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Map;

/** Prints a command's answer as JSON. */
final class JsonOutput {
  private JsonOutput() {}

  static void print(PrintWriter out, Map<String, ?> members) {
    try {
      out.println(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(members));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
