package org.tetraconformance.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** A YAML value that knows its place. Scalars stay text, so {@code no} and {@code 010} survive. */
public final class YamlNode {
  /** The parser's time grows with the square of a line's length. */
  private static final int MAX_LINE_LENGTH = 500_000;

  private static final Resolver UNTYPED =
      new Resolver() {
        @Override
        protected void addImplicitResolvers() {}
      };

  private final String file;
  private final Node node;
  private volatile @Nullable Map<String, YamlNode> byKey;

  private YamlNode(String file, Node node) {
    this.file = file;
    this.node = node;
  }

  /** Parses one document; {@code file} is its name in errors. */
  public static YamlNode parse(String text, String file) {
    if (text.length() > MAX_LINE_LENGTH
        && text.lines().anyMatch(line -> line.length() > MAX_LINE_LENGTH)) {
      throw new BadInputException(file + ": a line has over " + MAX_LINE_LENGTH + " characters");
    }
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(TextFile.MAX_BYTES);
    try {
      Node root =
          new Composer(new ParserImpl(new StreamReader(text), options), UNTYPED, options)
              .getSingleNode();
      if (root == null) {
        throw new BadInputException(file + ": the file is empty");
      }
      return new YamlNode(file, root);
    } catch (MarkedYAMLException e) {
      String problem = String.valueOf(e.getProblem()).replace('\n', ' ');
      throw new BadInputException(
          file + ":" + (e.getProblemMark().getLine() + 1) + ": not YAML: " + problem);
    } catch (YAMLException | NumberFormatException e) {
      throw new BadInputException(file + ": not YAML: " + e.getMessage());
    }
  }

  /** Returns {@code file:line}. */
  public String place() {
    return file + ":" + line();
  }

  public int line() {
    return node.getStartMark().getLine() + 1;
  }

  /** Makes an error that points here. */
  public BadInputException error(String problem) {
    return new BadInputException(place() + ": " + problem);
  }

  public boolean isScalar() {
    return node instanceof ScalarNode;
  }

  public boolean isList() {
    return node instanceof SequenceNode;
  }

  public boolean isMap() {
    return node instanceof MappingNode;
  }

  public String text() {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue().strip();
    }
    throw error("expected a single value");
  }

  public int integer() {
    try {
      return Integer.parseInt(text());
    } catch (NumberFormatException e) {
      throw error("expected a whole number, found '" + text() + "'");
    }
  }

  /** The items of a list; an empty value has none. */
  public List<YamlNode> list() {
    if (node instanceof SequenceNode sequence) {
      return sequence.getValue().stream().map(item -> new YamlNode(file, item)).toList();
    }
    if (isScalar() && text().isEmpty()) {
      return List.of();
    }
    throw error("expected a list");
  }

  /** The keys and values of a mapping in order, doubled keys included. */
  public List<Map.Entry<YamlNode, YamlNode>> entries() {
    if (node instanceof MappingNode mapping) {
      List<Map.Entry<YamlNode, YamlNode>> entries = new ArrayList<>();
      for (NodeTuple tuple : mapping.getValue()) {
        entries.add(
            Map.entry(
                new YamlNode(file, tuple.getKeyNode()), new YamlNode(file, tuple.getValueNode())));
      }
      return entries;
    }
    if (isScalar() && text().isEmpty()) {
      return List.of();
    }
    throw error("expected 'name: value' lines");
  }

  /** A mapping by key, in order. A doubled key is an error. */
  public Map<String, YamlNode> map() {
    Map<String, YamlNode> map = new LinkedHashMap<>();
    for (Map.Entry<YamlNode, YamlNode> entry : entries()) {
      if (map.put(entry.getKey().text(), entry.getValue()) != null) {
        throw entry.getKey().error("'" + entry.getKey().text() + "' is given twice");
      }
    }
    return map;
  }

  public Optional<YamlNode> find(String key) {
    if (byKey == null) {
      byKey = map();
    }
    return Optional.ofNullable(byKey.get(key));
  }

  public YamlNode get(String key) {
    return find(key).orElseThrow(() -> error("'" + key + "' is missing"));
  }

  /** Refuses any other key, so that a misspelt one is not silently dropped. */
  public YamlNode only(String... keys) {
    List<String> known = List.of(keys);
    for (Map.Entry<YamlNode, YamlNode> entry : entries()) {
      String key = entry.getKey().text();
      if (!known.contains(key)) {
        throw entry.getKey().error("unknown key '" + key + "'" + Names.suggestion(key, known));
      }
    }
    return this;
  }

  /** Refuses a file whose {@code format} is not the one that this version reads. */
  public YamlNode format(int version) {
    YamlNode format = get("format");
    if (format.integer() != version) {
      throw format.error("format " + format.text() + " is unknown; this version reads " + version);
    }
    return this;
  }
}
