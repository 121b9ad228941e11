package org.tetraconformance.stepdefs.suite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Keeps parsed files from one run to the next, so that after an edit only that file is parsed. An
 * entry counts only for the very text that it was made from.
 */
final class ParseCache {
  /** Writing the cache costs about as much as parsing this part of the suite. */
  private static final int STALE_SHARE = 10;

  private final CacheFile file;

  ParseCache(CacheFile file) {
    this.file = file;
  }

  /** Parses the files that ship with the suite. */
  static List<ParsedFile> parseBuiltIn(List<SourceFile> sources) {
    return CacheFile.find("")
        .map(file -> new ParseCache(file).parse(sources))
        .orElseGet(() -> parse(sources, Map.of()));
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
      file.write(
          PackedFiles.pack(parsed.stream().filter(each -> each.problems().isEmpty()).toList()));
    }
    return parsed;
  }

  /** The entries that still hold, by the names of their files. */
  Map<String, ParsedFile> read(List<SourceFile> sources) {
    return file.read().map(bytes -> PackedFiles.unpack(bytes, sources)).orElse(Map.of());
  }
}
