package org.tetraconformance.stepdefs.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tetraconformance.support.Sha256;

/**
 * What one file of the suite defines.
 *
 * @param hash SHA-256 of its text, however that was saved
 */
record ParsedFile(
    SourceFile file,
    String hash,
    List<Scenario> scenarios,
    List<RequirementsFile.Entry> requirements,
    List<String> problems) {
  static ParsedFile of(SourceFile file) {
    List<String> problems = new ArrayList<>();
    String hash = Sha256.of(file.text());
    return file.isFeature() || file.path().endsWith(".gherkin")
        ? new ParsedFile(file, hash, GherkinReader.read(file, problems), List.of(), problems)
        : new ParsedFile(file, hash, List.of(), RequirementsFile.read(file, problems), problems);
  }

  static List<ParsedFile> ofAll(Stream<SourceFile> files) {
    return files.toList().parallelStream().map(ParsedFile::of).toList();
  }
}
