package org.tetraconformance.codec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Keyed;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Service;
import org.tetraconformance.codec.Field.Kind;
import org.tetraconformance.support.YamlNode;

/** The named messages, flows and settings: all that travels without a bit coding. */
final class Catalogue {
  /**
   * A basic call flow, service primitive or operator command.
   *
   * @param ss how SS PDUs are framed in it, if it can carry any
   */
  record Named(
      String service,
      String name,
      Port port,
      Set<Role> roles,
      Direction direction,
      @Nullable IsiFraming ss,
      String about,
      Shape shape) {
    boolean goes(Port port, Role role, boolean toIut) {
      return this.port == port
          && roles.contains(role)
          && direction != (toIut ? Direction.FROM_IUT : Direction.TO_IUT);
    }
  }

  record InformationFlow(String service, String name, String about, Shape shape) {}

  enum Direction implements Keyed {
    TO_IUT,
    FROM_IUT,
    BOTH
  }

  private final Layouts layouts;
  private final Map<String, List<Named>> messages = new LinkedHashMap<>();
  private final Map<String, InformationFlow> flows = new LinkedHashMap<>();
  private final Map<Scope, Map<String, Field>> settings = new EnumMap<>(Scope.class);

  /**
   * Reads the files of each service. The layouts lend their value names to fields of the same name.
   */
  Catalogue(Map<Service, List<YamlNode>> files, Layouts layouts) {
    this.layouts = layouts;
    files.forEach((service, own) -> own.forEach(file -> read(service.name(), file)));
  }

  /** The files that ship with the codec: {@code cr.yaml}, {@code cr-2.yaml} and so on. */
  static Map<Service, List<YamlNode>> standardFiles() {
    Map<Service, List<YamlNode>> files = new EnumMap<>(Service.class);
    for (Service service : Service.values()) {
      List<YamlNode> own = new ArrayList<>();
      String stem = "catalogue/" + service.folder();
      Optional<YamlNode> next = Yaml.resource(stem + ".yaml");
      while (next.isPresent()) {
        own.add(next.get());
        next = Yaml.resource(stem + "-" + (own.size() + 1) + ".yaml");
      }
      files.put(service, own);
    }
    return files;
  }

  List<Named> messages() {
    return messages.values().stream().flatMap(List::stream).toList();
  }

  Optional<Named> message(Port port, Role role, boolean toIut, String name) {
    for (Named message : messages.getOrDefault(name, List.of())) {
      if (message.goes(port, role, toIut)) {
        return Optional.of(message);
      }
    }
    return Optional.empty();
  }

  Collection<InformationFlow> flows() {
    return flows.values();
  }

  Optional<InformationFlow> flow(String service, String name) {
    return Optional.ofNullable(flows.get(service + " " + name))
        .filter(flow -> flow.service().equals(service));
  }

  Shape settings(Scope scope) {
    return new Shape(false, Collections.unmodifiableMap(settings.getOrDefault(scope, Map.of())));
  }

  private void read(String service, YamlNode file) {
    file.only("format", "messages", "flows", "settings").format(1);
    for (YamlNode message : file.find("messages").map(YamlNode::list).orElse(List.of())) {
      addMessage(
          service, message.only("name", "port", "role", "direction", "ss", "about", "fields"));
    }
    for (YamlNode flow : file.find("flows").map(YamlNode::list).orElse(List.of())) {
      String name = flow.only("name", "about", "fields").get("name").text();
      InformationFlow read =
          new InformationFlow(service, name, Yaml.about(flow.map()), shape(service, flow));
      if (flows.put(service + " " + name, read) != null) {
        throw flow.error("the flow " + name + " is given twice");
      }
    }
    for (Map.Entry<YamlNode, YamlNode> scope :
        file.find("settings").map(YamlNode::entries).orElse(List.of())) {
      Map<String, Field> known =
          settings.computeIfAbsent(
              Yaml.choice(scope.getKey(), Scope.class), key -> new LinkedHashMap<>());
      for (Field field : fields(service, scope.getValue()).values()) {
        if (known.put(field.name(), field.asOptional()) != null) {
          throw scope
              .getValue()
              .get(field.name())
              .error("the setting " + field.name() + " is given twice");
        }
      }
    }
  }

  private void addMessage(String service, YamlNode node) {
    Port port = Yaml.choice(node.get("port"), Port.class);
    EnumSet<Role> usual =
        switch (port) {
          case ISI -> EnumSet.of(Role.SWMI);
          case USER -> EnumSet.of(Role.TERMINAL);
          case OPERATOR -> EnumSet.allOf(Role.class);
          case AIR -> throw node.error("the air port carries PDUs and flows, not named messages");
        };
    Named message =
        new Named(
            service,
            node.get("name").text(),
            port,
            node.find("role").map(role -> EnumSet.of(Yaml.choice(role, Role.class))).orElse(usual),
            Yaml.choice(node.get("direction"), Direction.class),
            node.find("ss").map(ss -> Yaml.choice(ss, IsiFraming.class)).orElse(null),
            Yaml.about(node.map()),
            shape(service, node));
    for (Role role : message.roles()) {
      for (boolean toIut : new boolean[] {true, false}) {
        if (message.goes(port, role, toIut)
            && message(port, role, toIut, message.name()).isPresent()) {
          throw node.error("the message " + message.name() + " is given twice");
        }
      }
    }
    messages.computeIfAbsent(message.name(), key -> new ArrayList<>()).add(message);
  }

  private Shape shape(String service, YamlNode owner) {
    return new Shape(
        false, owner.find("fields").map(node -> fields(service, node)).orElse(Map.of()));
  }

  private Map<String, Field> fields(String service, YamlNode node) {
    Map<String, Field> fields = new LinkedHashMap<>();
    node.map().forEach((name, field) -> fields.put(name, field(service, name, field)));
    return Collections.unmodifiableMap(fields);
  }

  private Field field(String service, String name, YamlNode node) {
    Map<String, YamlNode> keys =
        node.only("type", "values", "list", "members", "optional", "about").map();
    Kind kind = kind(node, keys);
    Map<String, Long> codes =
        keys.containsKey("values") ? Yaml.codes(Yaml.words(node.get("values"))) : Map.of();
    if (kind == Kind.INTEGER && codes.isEmpty()) {
      codes = layouts.codes(service, name);
      codes = codes.isEmpty() ? layouts.codes(Layout.CMCE, name) : codes;
    }
    return new Field(
        name,
        kind,
        keys.containsKey("optional") && Yaml.flag(node.get("optional")),
        0,
        kind == Kind.INTEGER ? codes : Map.of(),
        kind == Kind.WORD
            ? List.copyOf(Yaml.codes(Yaml.words(node.get("values"))).keySet())
            : List.of(),
        kind == Kind.LIST ? field(service, name, node.get("list")) : null,
        kind == Kind.RECORD ? fields(service, node.get("members")) : Map.of(),
        Yaml.about(keys));
  }

  private static Kind kind(YamlNode node, Map<String, YamlNode> keys) {
    if (keys.containsKey("list")) {
      return Kind.LIST;
    }
    if (keys.containsKey("members")) {
      return Kind.RECORD;
    }
    return keys.containsKey("values") && !keys.containsKey("type")
        ? Kind.WORD
        : Yaml.choice(node.get("type"), Kind.class);
  }
}
