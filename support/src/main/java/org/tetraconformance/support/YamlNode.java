package org.tetraconformance.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A YAML value that knows its place. Scalars stay text, so {@code no} and {@code 010} survive. */
public final class YamlNode {
  enum Kind {
    SCALAR,
    LIST,
    MAP
  }

  private final String file;
  private final int line;
  private final Kind kind;
  private final String text;
  private final List<YamlNode> children;
  private volatile @Nullable Map<String, YamlNode> byKey;

  /** The children of a map are its keys and values in turn. */
  YamlNode(String file, int line, Kind kind, String text, List<YamlNode> children) {
    this.file = file;
    this.line = line;
    this.kind = kind;
    this.text = text;
    this.children = children;
  }

  /** Parses one document; {@code file} is its name in errors. */
  public static YamlNode parse(String text, String file) {
    return YamlParser.parse(text, file);
  }

  Kind kind() {
    return kind;
  }

  List<YamlNode> children() {
    return children;
  }

  /** Returns {@code file:line}. */
  public String place() {
    return file + ":" + line();
  }

  public int line() {
    return line;
  }

  /** Makes an error that points here. */
  public BadInputException error(String problem) {
    return new BadInputException(place() + ": " + problem);
  }

  public boolean isScalar() {
    return kind == Kind.SCALAR;
  }

  public boolean isList() {
    return kind == Kind.LIST;
  }

  public boolean isMap() {
    return kind == Kind.MAP;
  }

  public String text() {
    if (isScalar()) {
      return text;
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
    if (isList() || isBlank()) {
      return Collections.unmodifiableList(children);
    }
    throw error("expected a list");
  }

  /** The keys and values of a mapping in order, doubled keys included. */
  public List<Map.Entry<YamlNode, YamlNode>> entries() {
    if (!isMap() && !isBlank()) {
      throw error("expected 'name: value' lines");
    }
    List<Map.Entry<YamlNode, YamlNode>> entries = new ArrayList<>();
    for (int i = 0; i < children.size(); i += 2) {
      entries.add(Map.entry(children.get(i), children.get(i + 1)));
    }
    return entries;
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

  private boolean isBlank() {
    return isScalar() && text.isEmpty();
  }
}
