package org.tetraconformance.pics;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Service;
import org.tetraconformance.support.Names;
import org.tetraconformance.support.YamlResources;

/** The questions that a vendor answers: the tables of the PICS and the parameters of the PIXIT. */
public final class Proforma {
  static final Pattern NAME = Pattern.compile("\\w[\\w.-]*");

  /** Each service numbers its tables within a hundred of its own, so none moves another's. */
  static final int TABLES_PER_FILE = 100;

  private static @Nullable Proforma standard;

  private final List<Table> tables;
  private final List<Margin> margins;
  private final Map<String, Boolean> optional = new ConcurrentHashMap<>();
  private final List<Restriction> restrictions;
  private final Map<String, Item> items = new LinkedHashMap<>();
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();

  Proforma(
      List<Table> tables,
      List<Parameter> parameters,
      List<Margin> margins,
      List<Restriction> restrictions) {
    this.restrictions = List.copyOf(restrictions);
    this.tables = List.copyOf(tables);
    this.margins = List.copyOf(margins);
    tables.forEach(table -> table.items().forEach(item -> items.put(item.name(), item)));
    parameters.forEach(parameter -> this.parameters.put(parameter.name(), parameter));
  }

  /** The proforma that ships with the suite. */
  public static synchronized Proforma standard() {
    if (standard == null) {
      ProformaReader reader = new ProformaReader();
      add(reader, "general", 0);
      for (Service service : Service.values()) {
        add(reader, service.folder(), firstTable(service) - 1);
      }
      standard = reader.finish();
    }
    return standard;
  }

  @SuppressWarnings("EnumOrdinal") // A test pins the order.
  static int firstTable(Service service) {
    return (service.ordinal() + 1) * TABLES_PER_FILE + 1;
  }

  private static void add(ProformaReader reader, String name, int base) {
    String file = "proforma/" + name + ".yaml";
    YamlResources.read(Proforma.class, file, "pics/" + file)
        .ifPresent(root -> reader.add(root, base));
  }

  public Set<String> itemNames() {
    return Collections.unmodifiableSet(items.keySet());
  }

  public Set<String> parameterNames() {
    return Collections.unmodifiableSet(parameters.keySet());
  }

  /** False for an item that is mandatory wherever it may be claimed at all. */
  public boolean isOptional(String item) {
    return optional.computeIfAbsent(
        item,
        name -> {
          Status status = item(name).status();
          return status.outcomes().anyMatch(Status.Fixed::optional)
              || status.outcomes().noneMatch(Status.Fixed::mandatory);
        });
  }

  /** Rises with each release that adds items, so that an older PICS is not blamed for them. */
  int edition() {
    return items.values().stream().mapToInt(Item::since).max().orElse(1);
  }

  Optional<Parameter> parameter(String name) {
    return Optional.ofNullable(parameters.get(name));
  }

  List<Table> tables() {
    return tables;
  }

  List<Margin> margins() {
    return margins;
  }

  List<Restriction> restrictions() {
    return restrictions;
  }

  List<Item> items() {
    return List.copyOf(items.values());
  }

  List<Parameter> parameters() {
    return List.copyOf(parameters.values());
  }

  Item item(String name) {
    Item item = items.get(name);
    if (item == null) {
      throw new IllegalArgumentException(
          "unknown PICS item " + name + Names.suggestion(name, items.keySet()));
    }
    return item;
  }

  /** Every name that a form may hold, with the part that it belongs to. */
  Map<String, Section> sections() {
    Map<String, Section> sections = new LinkedHashMap<>();
    Arrays.stream(Detail.values())
        .forEach(detail -> sections.put(detail.key(), Section.IDENTIFICATION));
    items.keySet().forEach(name -> sections.put(name, Section.PICS));
    parameters.keySet().forEach(name -> sections.put(name, Section.PIXIT));
    return sections;
  }
}
