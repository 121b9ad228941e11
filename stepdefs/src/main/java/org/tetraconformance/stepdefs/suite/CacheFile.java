package org.tetraconformance.stepdefs.suite;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * Bytes kept from one run to the next. They count only in the build that wrote them. A file that
 * cannot be read or written only costs time.
 */
record CacheFile(Path file, long build) {
  /** The launcher names a file among the build's output. Without it nothing is kept. */
  private static final String PROPERTY = "tetra.cache";

  static Optional<CacheFile> find(String ending) {
    String file = System.getProperty(PROPERTY);
    long build = file == null ? 0 : builtAt();
    return build == 0
        ? Optional.empty()
        : Optional.of(new CacheFile(Path.of(file + ending), build));
  }

  /** What was written, and a few bytes more. */
  Optional<byte[]> read() {
    try {
      byte[] bytes = Files.readAllBytes(file);
      int length = bytes.length - Long.BYTES;
      if (length >= 0 && ByteBuffer.wrap(bytes).getLong(length) == seal(bytes, length)) {
        return Optional.of(bytes);
      }
    } catch (IOException e) {
      // As at the first run.
    }
    return Optional.empty();
  }

  void write(byte[] bytes) {
    Path draft = file.resolveSibling(file.getFileName() + "." + ProcessHandle.current().pid());
    try {
      Files.write(
          draft,
          ByteBuffer.allocate(bytes.length + Long.BYTES)
              .put(bytes)
              .putLong(seal(bytes, bytes.length))
              .array());
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      draft.toFile().delete();
    }
  }

  private long seal(byte[] bytes, int length) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, length);
    return 31 * build + checksum.getValue();
  }

  /** When the jar was built; 0 if these classes are not in one. */
  private static long builtAt() {
    try {
      File jar =
          new File(CacheFile.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return jar.isFile() ? jar.lastModified() : 0;
    } catch (URISyntaxException | IllegalArgumentException e) {
      return 0;
    }
  }
}
