package org.tetraconformance.support;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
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

/** Has SnakeYAML read a document, and keeps of its nodes what {@link YamlNode} offers. */
final class YamlParser {
  /** The parser's time grows with the square of a line's length. */
  private static final int MAX_LINE_LENGTH = 500_000;

  private static final Resolver UNTYPED =
      new Resolver() {
        @Override
        protected void addImplicitResolvers() {}
      };

  /** Aliases stay shared, so that neither a cycle nor a pyramid of them is unfolded. */
  private final IdentityHashMap<Node, YamlNode> anchored = new IdentityHashMap<>();

  private final String file;

  private YamlParser(String file) {
    this.file = file;
  }

  static YamlNode parse(String text, String file) {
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
      return new YamlParser(file).convert(root);
    } catch (MarkedYAMLException e) {
      String problem = String.valueOf(e.getProblem()).replace('\n', ' ');
      throw new BadInputException(
          file + ":" + (e.getProblemMark().getLine() + 1) + ": not YAML: " + problem);
    } catch (YAMLException | NumberFormatException e) {
      throw new BadInputException(file + ": not YAML: " + e.getMessage());
    }
  }

  private YamlNode convert(Node node) {
    YamlNode known = node.getAnchor() == null ? null : anchored.get(node);
    if (known != null) {
      return known;
    }
    List<YamlNode> children = new ArrayList<>();
    int line = node.getStartMark().getLine() + 1;
    YamlNode converted =
        node instanceof ScalarNode scalar
            ? new YamlNode(file, line, YamlNode.Kind.SCALAR, scalar.getValue().strip(), children)
            : new YamlNode(
                file,
                line,
                node instanceof MappingNode ? YamlNode.Kind.MAP : YamlNode.Kind.LIST,
                "",
                children);
    if (node.getAnchor() != null) {
      anchored.put(node, converted);
    }
    if (node instanceof SequenceNode sequence) {
      sequence.getValue().forEach(item -> children.add(convert(item)));
    } else if (node instanceof MappingNode mapping) {
      for (NodeTuple tuple : mapping.getValue()) {
        children.add(convert(tuple.getKeyNode()));
        children.add(convert(tuple.getValueNode()));
      }
    }
    return converted;
  }
}
