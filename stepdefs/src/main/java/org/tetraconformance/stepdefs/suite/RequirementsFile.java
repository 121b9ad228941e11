package org.tetraconformance.stepdefs.suite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tetraconformance.api.Service;
import org.tetraconformance.reports.model.Requirement;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.YamlNode;

/** Reads a {@code requirements.yaml}. */
final class RequirementsFile {
  private RequirementsFile() {}

  /** A requirement, and where it is written. */
  record Entry(String place, Requirement requirement) {}

  /** Adds what is wrong with the file to {@code problems}. */
  static List<Entry> read(SourceFile file, List<String> problems) {
    List<Entry> entries = new ArrayList<>();
    try {
      YamlNode root =
          YamlNode.parse(file.text(), file.name())
              .format(1)
              .only("format", "document", "basis", "requirements");
      Map<String, YamlNode> defaults = root.map();
      for (YamlNode row : root.get("requirements").list()) {
        try {
          entries.add(new Entry(row.place(), requirement(row, defaults, file)));
        } catch (BadInputException e) {
          problems.addAll(e.problems());
        }
      }
    } catch (BadInputException e) {
      problems.addAll(e.problems());
    }
    return entries;
  }

  private static Requirement requirement(
      YamlNode row, Map<String, YamlNode> defaults, SourceFile file) {
    row.only("id", "document", "clause", "level", "basis", "statement", "untestable");
    Map<String, YamlNode> members = new HashMap<>(defaults);
    members.putAll(row.map());
    String id = text(row, members, "id");
    return new Requirement(
        id,
        Service.find(id.split("/", -1)[0]).or(file::service).map(Service::name).orElse(""),
        text(row, members, "document"),
        text(row, members, "clause"),
        text(row, members, "level", "shall", "should", "may"),
        text(row, members, "basis", "normative", "informative", "derived"),
        text(row, members, "statement"),
        members.containsKey("untestable") ? text(row, members, "untestable") : null);
  }

  private static String text(
      YamlNode row, Map<String, YamlNode> members, String key, String... allowed) {
    YamlNode node = members.get(key);
    if (node == null || node.text().isEmpty()) {
      throw row.error("'" + key + "' is missing");
    }
    if (allowed.length > 0 && !List.of(allowed).contains(node.text())) {
      throw node.error("'" + key + "' is one of " + String.join(", ", allowed));
    }
    return node.text();
  }
}
