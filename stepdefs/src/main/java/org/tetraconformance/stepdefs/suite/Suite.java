package org.tetraconformance.stepdefs.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tetraconformance.pics.Proforma;
import org.tetraconformance.reports.model.Requirement;
import org.tetraconformance.stepdefs.script.ScriptException;
import org.tetraconformance.support.Sha256;

/** The tests, with the requirements that they cite and the procedures that they call. */
public final class Suite {
  private final List<String> problems = new ArrayList<>();
  private final Map<String, RequirementsFile.Entry> requirements = new LinkedHashMap<>();
  private final Set<String> ownRequirements = new HashSet<>();
  private final List<TestCase> tests = new ArrayList<>();
  private final List<Scenario> procedures = new ArrayList<>();
  private final List<Scenario> background = new ArrayList<>();
  private final String hash;

  private Suite(List<ParsedFile> library, List<ParsedFile> own) {
    hash =
        Sha256.of(
            Stream.concat(library.stream(), own.stream())
                .map(parsed -> parsed.file().path() + "\0" + parsed.hash())
                .collect(Collectors.joining()));
    // A copy of the built-in folder defines the same things again, and its version holds.
    readDefinitions(library);
    ownRequirements.clear();
    readDefinitions(own);
    readTests(own);
  }

  /** The tests that ship with the product. */
  public static Suite builtIn() {
    return new Suite(List.of(), ParseCache.parseBuiltIn(SourceFiles.builtIn()));
  }

  /** The tests in the given folders. They can use the built-in requirements and procedures. */
  public static Suite in(List<Path> folders) {
    return new Suite(
        ParsedFile.ofAll(SourceFiles.builtIn().stream().filter(file -> !file.isFeature())),
        ParsedFile.ofAll(folders.stream().flatMap(folder -> SourceFiles.in(folder).stream())));
  }

  /** What is wrong with the files, tags and ids. Steps are the {@link Linter}'s business. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /** In the order of their services, roles and ids. */
  public List<TestCase> tests() {
    return Collections.unmodifiableList(tests);
  }

  public Optional<TestCase> test(String id) {
    return tests.stream().filter(test -> test.id().equals(id)).findFirst();
  }

  /** The suite's own requirements, and the built-in ones that its tests cite. */
  public List<Requirement> requirements() {
    Set<String> cited = citations().keySet();
    return requirements.values().stream()
        .map(RequirementsFile.Entry::requirement)
        .filter(r -> ownRequirements.contains(r.id()) || cited.contains(r.id()))
        .toList();
  }

  /** The ids of the tests of each requirement that has some. */
  public Map<String, List<String>> citations() {
    Map<String, List<String>> citations = new HashMap<>();
    for (TestCase test : tests) {
      test.requirements()
          .forEach(id -> citations.computeIfAbsent(id, none -> new ArrayList<>()).add(test.id()));
    }
    return citations;
  }

  /** Names each requirement that has neither a test nor a reason. */
  public List<String> gaps() {
    Set<String> cited = citations().keySet();
    return requirements.values().stream()
        .filter(entry -> ownRequirements.contains(entry.requirement().id()))
        .filter(e -> e.requirement().untestable() == null && !cited.contains(e.requirement().id()))
        .map(e -> e.place() + ": " + e.requirement().id() + " has neither a test nor a reason")
        .toList();
  }

  /** SHA-256 of the files, however they were saved. */
  public String hash() {
    return hash;
  }

  List<Scenario> procedures() {
    return procedures;
  }

  List<Scenario> background() {
    return background;
  }

  private void readDefinitions(List<ParsedFile> layer) {
    List<Scenario> defined = new ArrayList<>();
    for (ParsedFile parsed : layer) {
      problems.addAll(parsed.problems());
      parsed.requirements().forEach(this::add);
      if (parsed.file().path().equals(SourceFiles.BACKGROUND)) {
        background.clear();
        background.addAll(parsed.scenarios());
      } else if (!parsed.file().isFeature()) {
        defined.addAll(parsed.scenarios());
      }
    }
    Set<String> titles =
        defined.stream().map(p -> p.roles() + p.title()).collect(Collectors.toSet());
    procedures.removeIf(earlier -> titles.contains(earlier.roles() + earlier.title()));
    procedures.addAll(defined);
  }

  private void add(RequirementsFile.Entry entry) {
    String id = entry.requirement().id();
    if (!ownRequirements.add(id)) {
      problems.add(entry.place() + ": duplicate requirement id " + id);
    }
    requirements.put(id, entry);
  }

  private void readTests(List<ParsedFile> own) {
    Set<String> picsItems = Proforma.standard().itemNames();
    // Ids name files, and some file systems ignore case.
    Map<String, Scenario> places = new HashMap<>();
    for (ParsedFile parsed : own.stream().filter(p -> p.file().isFeature()).toList()) {
      for (Scenario scenario : parsed.scenarios()) {
        try {
          TestCase test = TestCase.of(scenario, requirements.keySet(), picsItems);
          Scenario first = places.putIfAbsent(test.id().toUpperCase(Locale.ROOT), scenario);
          if (first != null) {
            throw new ScriptException(
                "duplicate id " + test.id() + ", first used at " + first.place());
          }
          tests.add(test);
        } catch (ScriptException e) {
          problems.add(scenario.place() + ": " + e.getMessage());
        }
      }
    }
    tests.sort(
        Comparator.comparing(TestCase::service)
            .thenComparing(TestCase::role)
            .thenComparing(TestCase::id));
  }
}
