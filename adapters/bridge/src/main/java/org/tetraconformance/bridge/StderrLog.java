package org.tetraconformance.bridge;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/** Drains a child's stderr, so that the child never blocks on it, and keeps the end. */
final class StderrLog {
  private static final int KEPT_BYTES = 4096;
  private static final int QUOTED_LINES = 4;

  private final AtomicLong bytesInTest = new AtomicLong();
  private final byte[] end = new byte[KEPT_BYTES];
  private int length;

  /** Reads to the end of the stream, or until it is a flood, which it returns true for. */
  boolean drain(InputStream stderr) {
    byte[] buffer = new byte[64 * 1024];
    try {
      for (int n = stderr.read(buffer); n >= 0; n = stderr.read(buffer)) {
        keep(buffer, n);
        if (bytesInTest.addAndGet(n) > Limits.STDERR_PER_TEST) {
          return true;
        }
      }
    } catch (IOException e) {
      // The child has gone; what was kept stands.
    }
    return false;
  }

  void newTest() {
    bytesInTest.set(0);
  }

  /** The last lines, as one. */
  synchronized String tail() {
    List<String> lines =
        new String(end, 0, length, StandardCharsets.UTF_8)
            .lines()
            .filter(line -> !line.isBlank())
            .toList();
    return lines.stream()
        .skip(Math.max(0, lines.size() - QUOTED_LINES))
        .map(line -> Excerpt.of(line, 200))
        .collect(Collectors.joining(" | "));
  }

  private synchronized void keep(byte[] buffer, int count) {
    int fresh = Math.min(count, KEPT_BYTES);
    int old = Math.min(length, KEPT_BYTES - fresh);
    System.arraycopy(end, length - old, end, 0, old);
    System.arraycopy(buffer, count - fresh, end, old, fresh);
    length = old + fresh;
  }
}
