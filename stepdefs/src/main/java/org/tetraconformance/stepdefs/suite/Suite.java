package org.tetraconformance.stepdefs.suite;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tetraconformance.pics.Proforma;
import org.tetraconformance.reports.model.Requirement;
import org.tetraconformance.stepdefs.script.ScriptException;

/** The tests, with the requirements that they cite and the procedures that they call. */
public final class Suite {
  private record Parsed(
      SourceFile file,
      List<Scenario> scenarios,
      List<RequirementsFile.Entry> requirements,
      List<String> problems) {}

  private final List<String> problems = new ArrayList<>();
  private final Map<String, RequirementsFile.Entry> requirements = new LinkedHashMap<>();
  private final Set<String> ownRequirements = new HashSet<>();
  private final List<TestCase> tests = new ArrayList<>();
  private final List<Scenario> procedures = new ArrayList<>();
  private final List<Scenario> background = new ArrayList<>();
  private final CompletableFuture<String> hash;

  private Suite(List<SourceFile> library, List<SourceFile> own) {
    List<SourceFile> files = Stream.concat(library.stream(), own.stream()).toList();
    hash = CompletableFuture.supplyAsync(() -> hash(files));
    // A copy of the built-in folder defines the same things again, and its version holds.
    readDefinitions(parse(library));
    ownRequirements.clear();
    List<Parsed> parsed = parse(own);
    readDefinitions(parsed);
    readTests(parsed);
  }

  /** The tests that ship with the product. */
  public static Suite builtIn() {
    return new Suite(List.of(), SourceFiles.builtIn());
  }

  /** The tests in the given folders. They can use the built-in requirements and procedures. */
  public static Suite in(List<Path> folders) {
    return new Suite(
        SourceFiles.builtIn().stream().filter(file -> !isFeature(file)).toList(),
        folders.stream().flatMap(folder -> SourceFiles.in(folder).stream()).toList());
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
    return hash.join();
  }

  private static String hash(List<SourceFile> files) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      files.forEach(
          f -> digest.update((f.path() + "\0" + f.text()).getBytes(StandardCharsets.UTF_8)));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  List<Scenario> procedures() {
    return procedures;
  }

  List<Scenario> background() {
    return background;
  }

  private static List<Parsed> parse(List<SourceFile> layer) {
    return layer.parallelStream().map(Suite::parse).toList();
  }

  private static Parsed parse(SourceFile file) {
    List<String> problems = new ArrayList<>();
    return isFeature(file) || file.path().endsWith(".gherkin")
        ? new Parsed(file, GherkinReader.read(file, problems), List.of(), problems)
        : new Parsed(file, List.of(), RequirementsFile.read(file, problems), problems);
  }

  private void readDefinitions(List<Parsed> layer) {
    List<Scenario> defined = new ArrayList<>();
    for (Parsed parsed : layer) {
      problems.addAll(parsed.problems());
      parsed.requirements().forEach(this::add);
      if (parsed.file().path().equals(SourceFiles.BACKGROUND)) {
        background.clear();
        background.addAll(parsed.scenarios());
      } else if (!isFeature(parsed.file())) {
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

  private void readTests(List<Parsed> own) {
    Set<String> picsItems = Proforma.standard().itemNames();
    // Ids name files, and some file systems ignore case.
    Map<String, String> places = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Parsed parsed : own.stream().filter(p -> isFeature(p.file())).toList()) {
      for (Scenario scenario : parsed.scenarios()) {
        try {
          TestCase test = TestCase.of(scenario, requirements.keySet(), picsItems);
          String first = places.putIfAbsent(test.id(), scenario.place());
          if (first != null) {
            throw new ScriptException("duplicate id " + test.id() + ", first used at " + first);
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

  private static boolean isFeature(SourceFile file) {
    return file.path().endsWith(".feature");
  }
}
