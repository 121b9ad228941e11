package org.tetraconformance.stepdefs.suite;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32C;

/**
 * Keeps parsed files from one run to the next, so that after an edit only that file is parsed. An
 * entry counts only for the very text that it was made from, and only in the build that wrote it. A
 * cache that cannot be read or written only costs time.
 */
final class ParseCache {
  /** The launcher names a file among the build's output. Without it nothing is kept. */
  private static final String PROPERTY = "tetra.cache";

  /** Writing the cache costs about as much as parsing this part of the suite. */
  private static final int STALE_SHARE = 10;

  private final Path file;
  private final long build;

  ParseCache(Path file, long build) {
    this.file = file;
    this.build = build;
  }

  /** Parses the files that ship with the suite. */
  static List<ParsedFile> parseBuiltIn(List<SourceFile> sources) {
    String file = System.getProperty(PROPERTY);
    long build = file == null ? 0 : build();
    return build == 0
        ? parse(sources, Map.of())
        : new ParseCache(Path.of(file), build).parse(sources);
  }

  private static List<ParsedFile> parse(List<SourceFile> sources, Map<String, ParsedFile> known) {
    Map<String, ParsedFile> all = new HashMap<>(known);
    ParsedFile.ofAll(sources.stream().filter(source -> !known.containsKey(source.name())))
        .forEach(parsed -> all.put(parsed.file().name(), parsed));
    return sources.stream().map(source -> Objects.requireNonNull(all.get(source.name()))).toList();
  }

  List<ParsedFile> parse(List<SourceFile> sources) {
    Map<String, ParsedFile> known = read(sources);
    List<ParsedFile> parsed = parse(sources, known);
    if ((sources.size() - known.size()) * STALE_SHARE > sources.size()) {
      write(parsed.stream().filter(each -> each.problems().isEmpty()).toList());
    }
    return parsed;
  }

  /** The entries that still hold, by the names of their files. */
  Map<String, ParsedFile> read(List<SourceFile> sources) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      int length = bytes.length - Long.BYTES;
      if (length >= 0 && ByteBuffer.wrap(bytes).getLong(length) == seal(bytes, length)) {
        return PackedFiles.unpack(bytes, sources);
      }
    } catch (IOException e) {
      // As at the first run.
    }
    return Map.of();
  }

  private void write(List<ParsedFile> parsed) {
    Path draft = file.resolveSibling(file.getFileName() + "." + ProcessHandle.current().pid());
    try {
      byte[] bytes = PackedFiles.pack(parsed);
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
  private static long build() {
    try {
      File jar =
          new File(ParseCache.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return jar.isFile() ? jar.lastModified() : 0;
    } catch (URISyntaxException | IllegalArgumentException e) {
      return 0;
    }
  }
}
