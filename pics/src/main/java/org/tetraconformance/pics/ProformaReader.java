package org.tetraconformance.pics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tetraconformance.api.Keyed;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.Names;
import org.tetraconformance.support.YamlNode;

/** Reads the files of a proforma, and checks that they fit together. */
final class ProformaReader {
  private static final Pattern STATUS = Pattern.compile("m|x|n/a|o(\\.\\d+)?");

  private final List<Table> tables = new ArrayList<>();
  private final List<Parameter> parameters = new ArrayList<>();
  private final Set<String> taken = new HashSet<>(Form.HEAD);
  private final List<Map.Entry<String, YamlNode>> mentions = new ArrayList<>();
  private final List<Map.Entry<String, YamlNode>> limits = new ArrayList<>();
  private final List<Margin> margins = new ArrayList<>();
  private final List<Restriction> restrictions = new ArrayList<>();

  ProformaReader() {
    Arrays.stream(Detail.values()).forEach(detail -> taken.add(detail.key()));
  }

  /** Adds a file whose tables are numbered from {@code base + 1}. */
  ProformaReader add(YamlNode file, int base) {
    file.only("format", "tables", "pixit", "margins", "restrictions").format(1);
    int number = base;
    for (YamlNode table : list(file, "tables")) {
      number = number(table, number);
      if (number <= base || number >= base + Proforma.TABLES_PER_FILE) {
        throw table.error(
            "this file's tables are A.%d to A.%d"
                .formatted(base + 1, base + Proforma.TABLES_PER_FILE - 1));
      }
      tables.add(table(table, take("A." + number, table)));
    }
    list(file, "pixit").forEach(parameter -> parameters.add(parameter(parameter)));
    list(file, "margins").forEach(this::addMargin);
    list(file, "restrictions").forEach(this::addRestriction);
    return this;
  }

  Proforma finish() {
    Proforma proforma = new Proforma(tables, parameters, margins, restrictions);
    for (Map.Entry<String, YamlNode> limit : limits) {
      if (proforma.parameter(limit.getKey()).isEmpty()) {
        throw limit.getValue().error("unknown parameter " + limit.getKey());
      }
    }
    Set<String> known = proforma.itemNames();
    List<String> problems =
        mentions.stream()
            .filter(mention -> !known.contains(mention.getKey()))
            .map(
                mention ->
                    mention.getValue().place()
                        + ": unknown item "
                        + mention.getKey()
                        + Names.suggestion(mention.getKey(), known))
            .toList();
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
    return proforma;
  }

  private Table table(YamlNode table, String number) {
    table.only(
        "number",
        "title",
        "document",
        "prerequisite",
        "items",
        "exactly_one",
        "at_most_one",
        "since");
    int since = table.find("since").map(YamlNode::integer).orElse(1);
    Expression prerequisite = prerequisite(table);
    List<Item> items = new ArrayList<>();
    int row = 0;
    for (YamlNode item : table.get("items").list()) {
      item.only(
          "number", "name", "description", "document", "clause", "prerequisite", "status", "since");
      row = number(item, row);
      Status status = status(item.get("status"));
      Expression own = prerequisite(item);
      items.add(
          new Item(
              take(number + "/" + row, item),
              name(item),
              text(item, "description"),
              reference(item, text(table, "document", "")),
              prerequisite,
              own.items().isEmpty()
                  ? status
                  : new Status.Conditional(own, status, Status.NOT_APPLICABLE),
              item.find("since").map(YamlNode::integer).orElse(since)));
    }
    return new Table(
        number,
        text(table, "title"),
        prerequisite,
        items,
        groups(table, "exactly_one"),
        groups(table, "at_most_one"));
  }

  private void addMargin(YamlNode node) {
    boolean strict = node.find("at_least").isEmpty();
    String key = strict ? "more_than" : "at_least";
    node.only("timers", key, "prerequisite", "because");
    for (YamlNode timer : node.get("timers").list()) {
      Margin margin =
          new Margin(
              timer.text(),
              Margin.terms(text(node, key)),
              strict,
              prerequisite(node),
              text(node, "because"));
      margin.parameters().forEach(name -> limits.add(Map.entry(name, node)));
      margins.add(margin);
    }
  }

  private void addRestriction(YamlNode node) {
    node.only("parameter", "values", "prerequisite", "because");
    limits.add(Map.entry(text(node, "parameter"), node));
    restrictions.add(
        new Restriction(
            text(node, "parameter"),
            node.get("values").list().stream().map(YamlNode::text).toList(),
            prerequisite(node),
            text(node, "because")));
  }

  private Status status(YamlNode status) {
    if (status.isMap()) {
      status.only("if", "then", "else");
      return new Status.Conditional(
          expression(status.get("if")),
          status(status.get("then")),
          status.find("else").map(this::status).orElse(Status.NOT_APPLICABLE));
    }
    if (!STATUS.matcher(status.text()).matches()) {
      throw status.error("'" + status.text() + "' is not one of the statuses m, o, o.1, x and n/a");
    }
    return new Status.Fixed(status.text());
  }

  private List<List<String>> groups(YamlNode table, String key) {
    List<List<String>> groups = new ArrayList<>();
    for (YamlNode group : list(table, key)) {
      group.list().forEach(member -> mentions.add(Map.entry(member.text(), member)));
      groups.add(group.list().stream().map(YamlNode::text).toList());
    }
    return groups;
  }

  private Parameter parameter(YamlNode node) {
    node.only(
        "name",
        "description",
        "document",
        "clause",
        "type",
        "min",
        "max",
        "values",
        "unit",
        "default",
        "otherwise",
        "prerequisite",
        "distinct",
        "less_than",
        "not_above");
    node.find("not_above").ifPresent(other -> limits.add(Map.entry(other.text(), other)));
    node.find("less_than").ifPresent(other -> limits.add(Map.entry(other.text(), other)));
    ValueType.Kind kind =
        Keyed.find(ValueType.Kind.class, text(node, "type"))
            .orElseThrow(() -> node.error("unknown type '" + text(node, "type") + "'"));
    List<String> words = list(node, "values").stream().map(YamlNode::text).toList();
    if (kind == ValueType.Kind.WORD && words.isEmpty()) {
      throw node.error("a word needs its values");
    }
    ValueType any = new ValueType(kind, Long.MIN_VALUE, ValueType.UNLIMITED, words, "");
    ValueType type =
        new ValueType(
            kind,
            limit(node, "min", any, 0),
            limit(node, "max", any, ValueType.UNLIMITED),
            words,
            text(node, "unit", ""));
    return new Parameter(
        name(node),
        text(node, "description"),
        reference(node, ""),
        type,
        node.find("default").map(value -> value(value, type)).orElse(null),
        node.find("otherwise").map(value -> value(value, any)).orElse(null),
        prerequisite(node),
        text(node, "distinct", ""),
        text(node, "less_than", ""),
        text(node, "not_above", ""));
  }

  private static long limit(YamlNode parameter, String key, ValueType type, long absent) {
    Object limit = parameter.find(key).map(node -> value(node, type)).orElse(absent);
    if (limit instanceof Long number) {
      return number;
    }
    throw parameter.error("only a duration or an integer has a " + key);
  }

  private static Object value(YamlNode node, ValueType type) {
    try {
      return type.parse(Entry.of("", node, node.place()));
    } catch (IllegalArgumentException e) {
      throw node.error(String.valueOf(e.getMessage()));
    }
  }

  private Expression prerequisite(YamlNode owner) {
    return owner.find("prerequisite").map(this::expression).orElse(Expression.ALWAYS);
  }

  private Expression expression(YamlNode node) {
    try {
      Expression expression = Expression.parse(node.text());
      expression.items().forEach(item -> mentions.add(Map.entry(item, node)));
      return expression;
    } catch (IllegalArgumentException e) {
      throw node.error(e.getMessage() + " (in YAML, quote an expression that starts with !)");
    }
  }

  private String name(YamlNode node) {
    String name = text(node, "name");
    if (!Proforma.NAME.matcher(name).matches()) {
      throw node.error("'" + name + "' is not a name: use letters, digits, '_', '.' and '-'");
    }
    return take(name, node);
  }

  private String take(String nameOrNumber, YamlNode node) {
    if (!taken.add(nameOrNumber)) {
      throw node.error(nameOrNumber + " is in use already");
    }
    return nameOrNumber;
  }

  private static int number(YamlNode node, int previous) {
    return node.find("number").map(YamlNode::integer).orElse(previous + 1);
  }

  private static String reference(YamlNode node, String document) {
    return Stream.of(text(node, "document", document), text(node, "clause", ""))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static List<YamlNode> list(YamlNode node, String key) {
    return node.find(key).map(YamlNode::list).orElse(List.of());
  }

  private static String text(YamlNode node, String key) {
    return Typed.clean(node.get(key).text());
  }

  private static String text(YamlNode node, String key, String absent) {
    return node.find(key).map(value -> Typed.clean(value.text())).orElse(absent);
  }
}
