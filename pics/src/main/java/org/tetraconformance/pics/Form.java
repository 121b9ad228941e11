package org.tetraconformance.pics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.Names;

/** What a file says, by name and whatever its kind. Readers fill it; the review judges it. */
final class Form {
  static final int VERSION = 1;
  static final String FORMAT = "format";
  static final String EXTENDS = "extends";
  static final String EDITION = "edition";

  /** The names that are about the file itself. */
  static final List<String> HEAD = List.of(FORMAT, EDITION, EXTENDS);

  /** A file with more faults than this is not a PICS at all. */
  private static final int MAX_PROBLEMS = 1000;

  private final String source;
  private final Path folder;
  private final Map<String, Section> known;
  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<Section, String> starts = new EnumMap<>(Section.class);
  private final List<String> problems = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final int latestEdition;
  private @Nullable Form parent;

  /** Files that the form names are looked for in {@code folder}. */
  Form(Proforma proforma, String source, Path folder) {
    this.source = source;
    this.folder = folder;
    this.known = proforma.sections();
    this.latestEdition = proforma.edition();
  }

  /** Takes an answer; {@code section} is null where the kind of file does not keep them apart. */
  void add(Entry entry, @Nullable Section section) {
    String name = entry.name();
    Section home = known.get(name);
    if (!knows(name)) {
      problem(
          entry.place(),
          "unknown item " + Typed.quote(name) + Names.suggestion(name, known.keySet()));
      return;
    }
    if (section != null && section != home) {
      problem(
          entry.place(),
          name + " belongs " + (home == null ? "at the top level" : "under '" + home.key() + ":'"));
    }
    Entry first = entries.putIfAbsent(name, entry);
    if (first != null) {
      problem(entry.place(), name + " is given twice; first at " + first.place());
    }
    if (home != null) {
      starts.putIfAbsent(home, entry.place());
    }
  }

  boolean knows(String name) {
    return known.containsKey(name) || HEAD.contains(name);
  }

  void problem(String place, String problem) {
    problems.add(place + ": " + problem);
    if (problems.size() >= MAX_PROBLEMS) {
      problems.add(source + ": too many errors; the rest of the file was not read");
      throw new BadInputException(problems);
    }
  }

  /** Stops at a version that is not ours, since nothing else in such a file can be trusted. */
  void checkVersion() {
    Optional<Entry> format = own(FORMAT);
    if (format.isEmpty()) {
      problem(source, "the format version is missing; 'format' must be " + VERSION);
    } else if (!format.get().text().matches(VERSION + "([.,]0+)?")) {
      throw new BadInputException(
          "%s: format %s is unknown; this version reads %d"
              .formatted(format.get().place(), Typed.quote(format.get().text()), VERSION));
    }
    if (edition() > latestEdition) {
      throw new BadInputException(
          "%s: edition %d of the proforma needs a later release; this one knows up to %d"
              .formatted(place(EDITION), edition(), latestEdition));
    }
  }

  /** The edition of the proforma that the file answers; the first, if it does not say. */
  int edition() {
    String edition = given(EDITION).map(Entry::text).orElse("1");
    if (!edition.matches("[1-9]\\d{0,5}([.,]0+)?")) {
      throw new BadInputException(
          place(EDITION) + ": edition " + Typed.quote(edition) + " is not a number from 1 up");
    }
    return Integer.parseInt(edition.replaceAll("[.,].*", ""));
  }

  void inherit(Form base) {
    parent = base;
    problems.addAll(base.problems);
    notes.addAll(base.notes);
  }

  /** What this file itself fills in. */
  Optional<Entry> own(String name) {
    return Optional.ofNullable(entries.get(name)).filter(entry -> !entry.isBlank());
  }

  /** What this file fills in, or else the nearest one that it extends. */
  Optional<Entry> given(String name) {
    return own(name).or(() -> Optional.ofNullable(parent).flatMap(base -> base.given(name)));
  }

  /** The folder of the file that gives a value. */
  Path folderOf(String name) {
    return parent == null || own(name).isPresent() ? folder : parent.folderOf(name);
  }

  String comment(String name) {
    Entry entry = entries.get(name);
    if (entry != null && (!entry.isBlank() || !entry.comment().isEmpty())) {
      return entry.comment();
    }
    return parent == null ? "" : parent.comment(name);
  }

  /** Where an answer is, or where the vendor should write it. */
  String place(String name) {
    return given(name)
        .or(() -> Optional.ofNullable(entries.get(name)))
        .map(Entry::place)
        .orElseGet(() -> starts.getOrDefault(known.get(name), source));
  }

  /** Tells of a guess that cannot change a verdict. */
  void note(String note) {
    notes.add(note);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  String source() {
    return source;
  }

  List<String> problems() {
    return List.copyOf(problems);
  }
}
