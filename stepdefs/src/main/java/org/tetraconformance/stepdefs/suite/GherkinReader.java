package org.tetraconformance.stepdefs.suite;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.ParseError;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import io.cucumber.messages.types.PickleStepType;
import io.cucumber.messages.types.PickleTable;
import io.cucumber.messages.types.PickleTableCell;
import io.cucumber.messages.types.PickleTableRow;
import io.cucumber.messages.types.PickleTag;
import io.cucumber.messages.types.RuleChild;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Reads the scenarios of one Gherkin file with Cucumber's parser. */
final class GherkinReader {
  private static final List<String> TAG_COLUMNS = List.of("id", "req", "pics");

  private final Map<String, Step> steps = new HashMap<>();
  private final Map<String, Integer> lines = new HashMap<>();
  private final Map<String, List<String>> rowTags = new HashMap<>();
  private final Set<String> outerTags = new HashSet<>();
  private final SourceFile file;
  private int ids;

  private GherkinReader(SourceFile file) {
    this.file = file;
  }

  /** Adds what is wrong with the file to {@code problems}. */
  static List<Scenario> read(SourceFile file, List<String> problems) {
    // Gherkin allows this, but a failed copy would then drop its tests without a word.
    if (file.text().isBlank()) {
      problems.add(file.name() + ": the file is empty");
    }
    return new GherkinReader(file).read(problems);
  }

  private List<Scenario> read(List<String> problems) {
    List<Envelope> envelopes =
        GherkinParser.builder()
            .includeSource(false)
            .idGenerator(() -> String.valueOf(ids++))
            .build()
            .parse(file.name(), file.text().getBytes(StandardCharsets.UTF_8))
            .toList();
    List<Scenario> scenarios = new ArrayList<>();
    for (Envelope envelope : envelopes) {
      envelope.getParseError().ifPresent(error -> problems.add(describe(error)));
      envelope.getGherkinDocument().flatMap(GherkinDocument::getFeature).ifPresent(this::index);
      envelope.getPickle().ifPresent(pickle -> scenarios.add(scenario(pickle, problems)));
    }
    return scenarios;
  }

  private String describe(ParseError error) {
    long line = error.getSource().getLocation().map(Location::getLine).orElse(1L);
    String why = error.getMessage().replaceFirst("^\\(\\d+:\\d+\\): ", "").replace('\n', ' ');
    return file.name() + ":" + line + ": not Gherkin: " + why;
  }

  private void index(Feature feature) {
    feature.getTags().forEach(tag -> outerTags.add(tag.getId()));
    for (FeatureChild child : feature.getChildren()) {
      child.getBackground().ifPresent(background -> index(background.getSteps()));
      child.getScenario().ifPresent(this::index);
      child.getRule().ifPresent(rule -> rule.getTags().forEach(tag -> outerTags.add(tag.getId())));
      for (RuleChild inner : child.getRule().map(rule -> rule.getChildren()).orElse(List.of())) {
        inner.getBackground().ifPresent(background -> index(background.getSteps()));
        inner.getScenario().ifPresent(this::index);
      }
    }
  }

  private void index(List<Step> written) {
    written.forEach(step -> steps.put(step.getId(), step));
  }

  private void index(io.cucumber.messages.types.Scenario scenario) {
    index(scenario.getSteps());
    lines.put(scenario.getId(), scenario.getLocation().getLine().intValue());
    for (Examples examples : scenario.getExamples()) {
      List<String> columns = examples.getTableHeader().map(GherkinReader::cells).orElse(List.of());
      for (TableRow row : examples.getTableBody()) {
        lines.put(row.getId(), row.getLocation().getLine().intValue());
        rowTags.put(row.getId(), tags(columns, cells(row)));
      }
    }
  }

  private static List<String> tags(List<String> columns, List<String> cells) {
    List<String> tags = new ArrayList<>();
    for (String name : TAG_COLUMNS) {
      String cell = columns.contains(name) ? cells.get(columns.indexOf(name)) : "";
      for (String value :
          name.equals("req") ? cell.replace(',', ' ').split(" ") : new String[] {cell}) {
        if (!value.isEmpty()) {
          tags.add("@" + name + ":" + value);
        }
      }
    }
    return tags;
  }

  private static List<String> cells(TableRow row) {
    return row.getCells().stream().map(TableCell::getValue).toList();
  }

  private Scenario scenario(Pickle pickle, List<String> problems) {
    String node = pickle.getAstNodeIds().get(pickle.getAstNodeIds().size() - 1);
    List<String> tags = new ArrayList<>(rowTags.getOrDefault(node, List.of()));
    List<String> inherited = new ArrayList<>();
    for (PickleTag tag : pickle.getTags()) {
      (outerTags.contains(tag.getAstNodeId()) ? inherited : tags).add(tag.getName());
    }
    tags.addAll(inherited);
    List<Scenario.Step> filled = new ArrayList<>();
    for (PickleStep step : pickle.getSteps()) {
      filled.add(step(step, problems));
    }
    return new Scenario(
        file,
        lines.getOrDefault(node, 1),
        pickle.getName(),
        List.copyOf(tags),
        List.copyOf(filled));
  }

  private Scenario.Step step(PickleStep step, List<String> problems) {
    Step written = Objects.requireNonNull(steps.get(step.getAstNodeIds().get(0)));
    int line = written.getLocation().getLine().intValue();
    if (written.getDocString().isPresent()) {
      problems.add(file.name() + ":" + line + ": no step takes a doc string");
    }
    List<List<String>> table =
        step.getArgument()
            .flatMap(PickleStepArgument::getDataTable)
            .map(GherkinReader::rows)
            .orElse(List.of());
    boolean preamble = step.getType().equals(Optional.of(PickleStepType.CONTEXT));
    return new Scenario.Step(line, written.getKeyword(), step.getText(), table, preamble);
  }

  private static List<List<String>> rows(PickleTable table) {
    List<List<String>> rows = new ArrayList<>();
    for (PickleTableRow row : table.getRows()) {
      List<String> cells = new ArrayList<>();
      for (PickleTableCell cell : row.getCells()) {
        cells.add(cell.getValue());
      }
      rows.add(List.copyOf(cells));
    }
    return List.copyOf(rows);
  }
}
