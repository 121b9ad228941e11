package org.tetraconformance.cli;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line in this process. */
record Cli(int status, String out, String err) {
  static Cli run(String stdin, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(stdin.getBytes(StandardCharsets.UTF_8));
    int status = Main.execute(in, new PrintWriter(out), new PrintWriter(err), args);
    return new Cli(status, out.toString(), err.toString());
  }

  /** A command without input, from words and paths. */
  static Cli of(List<Object> start, Object... rest) {
    return run(
        "",
        Stream.concat(start.stream(), Stream.of(rest))
            .map(Object::toString)
            .toArray(String[]::new));
  }

  /** {@code run --no-html} into a folder. */
  static Cli runInto(Path out, Object... options) {
    return of(List.of("run", "--no-html", "--out", out), options);
  }
}
