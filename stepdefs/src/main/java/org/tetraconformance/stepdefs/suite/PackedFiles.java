package org.tetraconformance.stepdefs.suite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tetraconformance.reports.model.Requirement;

/** Parsed files as bytes. */
final class PackedFiles {
  private PackedFiles() {}

  static byte[] pack(List<ParsedFile> files) {
    Packer packer = new Packer();
    packer.list(files, parsed -> write(packer, parsed));
    return packer.bytes();
  }

  /** Those of the packed files whose name and text are still those of a source, by name. */
  static Map<String, ParsedFile> unpack(byte[] bytes, List<SourceFile> sources) {
    Map<String, SourceFile> byName = new HashMap<>();
    sources.forEach(source -> byName.put(source.name(), source));
    Unpacker unpacker = new Unpacker(bytes);
    Map<String, ParsedFile> files = new HashMap<>();
    for (ParsedFile parsed : unpacker.list(PackedFiles::file)) {
      SourceFile source = byName.get(parsed.file().name());
      if (source != null
          && source.path().equals(parsed.file().path())
          && source.text().equals(parsed.file().text())) {
        files.put(source.name(), parsed);
      }
    }
    return files;
  }

  private static void write(Packer out, ParsedFile parsed) {
    SourceFile file = parsed.file();
    out.texts(file.path(), file.name(), file.text(), parsed.hash());
    out.list(parsed.scenarios(), scenario -> write(out, scenario));
    out.list(parsed.requirements(), entry -> write(out, entry));
  }

  private static void write(Packer out, Scenario scenario) {
    out.number(scenario.line());
    out.texts(scenario.title());
    out.list(scenario.tags(), out::texts);
    out.list(scenario.steps(), step -> write(out, step));
  }

  private static void write(Packer out, Scenario.Step step) {
    out.number(step.line());
    out.texts(step.keyword(), step.text());
    out.list(step.table(), row -> out.list(row, out::texts));
    out.flag(step.preamble());
  }

  private static void write(Packer out, RequirementsFile.Entry entry) {
    Requirement r = entry.requirement();
    out.texts(
        entry.place(),
        r.id(),
        r.service(),
        r.document(),
        r.clause(),
        r.level(),
        r.basis(),
        r.statement());
    out.list(Stream.ofNullable(r.untestable()).toList(), out::texts);
  }

  private static ParsedFile file(Unpacker in) {
    SourceFile file = new SourceFile(in.text(), in.text(), in.text());
    return new ParsedFile(
        file,
        in.text(),
        in.list(next -> scenario(next, file)),
        in.list(PackedFiles::requirement),
        List.of());
  }

  private static Scenario scenario(Unpacker in, SourceFile file) {
    return new Scenario(file, in.number(), in.text(), in.texts(), in.list(PackedFiles::step));
  }

  private static Scenario.Step step(Unpacker in) {
    return new Scenario.Step(
        in.number(), in.text(), in.text(), in.list(Unpacker::texts), in.flag());
  }

  private static RequirementsFile.Entry requirement(Unpacker in) {
    return new RequirementsFile.Entry(
        in.text(),
        new Requirement(
            in.text(),
            in.text(),
            in.text(),
            in.text(),
            in.text(),
            in.text(),
            in.text(),
            in.number() == 0 ? null : in.text()));
  }
}
