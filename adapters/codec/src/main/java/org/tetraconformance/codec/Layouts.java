package org.tetraconformance.codec;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tetraconformance.api.Service;
import org.tetraconformance.support.YamlNode;

/** Every PDU layout in force. A later file replaces the PDUs and shared elements that it names. */
final class Layouts {
  static final String GENERIC = Service.SS.name();
  static final String SS_TYPE = "ss_type";
  static final int SS_TYPE_BITS = 6;
  private static final int FIRST_SERVICE_CODE = 5;

  private final Map<String, Map<String, YamlNode>> shared = new HashMap<>();
  private final Map<String, Map<String, Layout>> layouts = new LinkedHashMap<>();
  private final Map<String, Long> ssTypes = new LinkedHashMap<>();

  Layouts(List<YamlNode> files) {
    Map<String, Map<String, YamlNode>> pdus = new LinkedHashMap<>();
    Map<String, YamlNode> statedTypes = new LinkedHashMap<>();
    for (YamlNode file : files) {
      file.only("format", "service", SS_TYPE, "elements", "pdus").format(1);
      String service = file.find("service").map(Layouts::service).orElse(Layout.CMCE);
      file.find(SS_TYPE).ifPresent(type -> statedTypes.put(service, type));
      Map<String, YamlNode> elements = shared.computeIfAbsent(service, key -> new HashMap<>());
      file.find("elements").ifPresent(own -> elements.putAll(own.map()));
      Map<String, YamlNode> named = pdus.computeIfAbsent(service, key -> new LinkedHashMap<>());
      pdus(file)
          .forEach(
              (name, pdu) -> {
                named.remove(name);
                named.put(name, pdu);
              });
    }
    ssTypes.putAll(codes(GENERIC, SS_TYPE));
    statedTypes.forEach(this::stateType);
    pdus.forEach((service, named) -> named.values().forEach(pdu -> add(service, pdu)));
    shared.forEach(
        (service, own) -> own.forEach((name, node) -> Spec.of(name, node, visible(service))));
  }

  /** The files that ship with the codec. */
  static List<YamlNode> standardFiles() {
    return Stream.concat(Stream.of("cmce"), Arrays.stream(Service.values()).map(Service::folder))
        .flatMap(name -> Yaml.resource("layouts/" + name + ".yaml").stream())
        .toList();
  }

  Collection<Layout> of(String service) {
    return layouts.getOrDefault(service, Map.of()).values();
  }

  Optional<Layout> find(String service, String name) {
    return Optional.ofNullable(layouts.getOrDefault(service, Map.of()).get(name));
  }

  Optional<Layout> find(String service, long code, boolean up) {
    for (Layout pdu : of(service)) {
      if (pdu.code() == code && pdu.goes(up)) {
        return Optional.of(pdu);
      }
    }
    return Optional.empty();
  }

  /** The SS type of each service that has one. */
  Map<String, Long> ssTypes() {
    return Collections.unmodifiableMap(ssTypes);
  }

  Optional<String> service(long ssType) {
    for (Map.Entry<String, Long> type : ssTypes.entrySet()) {
      if (type.getValue() == ssType) {
        return Optional.of(type.getKey());
      }
    }
    return Optional.empty();
  }

  /** The names of the values of a shared element. */
  Map<String, Long> codes(String service, String element) {
    return new StructureReader(shared.getOrDefault(service, Map.of())).codes(element);
  }

  private static String service(YamlNode node) {
    return Yaml.choice(
        node,
        Stream.concat(Stream.of(Layout.CMCE), Arrays.stream(Service.values()).map(Service::name))
            .toList());
  }

  private static Map<String, YamlNode> pdus(YamlNode file) {
    Map<String, YamlNode> pdus = new LinkedHashMap<>();
    for (YamlNode pdu : file.find("pdus").map(YamlNode::list).orElse(List.of())) {
      pdu.only("name", "code", "direction", "about", "o_bit", "type1", "type2", "type3");
      String name = pdu.get("name").text();
      if (name.isEmpty() || pdus.put(name, pdu) != null) {
        throw pdu.error(name.isEmpty() ? "the name is empty" : name + " is given twice");
      }
    }
    return pdus;
  }

  private void stateType(String service, YamlNode node) {
    if (service.equals(Layout.CMCE) || service.equals(GENERIC)) {
      throw node.error("'ss_type' needs the 'service' that it belongs to");
    }
    long type = Yaml.number(node, SS_TYPE, 0, 63);
    Optional<String> owner = service(type).filter(other -> !other.equals(service));
    if (owner.isPresent()) {
      throw node.error("SS type " + type + " belongs to " + owner.get());
    }
    ssTypes.put(service, type);
  }

  private Map<String, YamlNode> visible(String service) {
    Map<String, YamlNode> elements = new HashMap<>(shared.getOrDefault(Layout.CMCE, Map.of()));
    elements.putAll(shared.getOrDefault(service, Map.of()));
    return elements;
  }

  private void add(String service, YamlNode pdu) {
    Map<String, YamlNode> keys = pdu.map();
    boolean cmce = service.equals(Layout.CMCE);
    boolean generic = service.equals(GENERIC);
    if (!cmce && !generic && !ssTypes.containsKey(service)) {
      throw pdu.error(
          service + " has no SS type of its own: give 'ss_type' at the top of the file");
    }
    if (cmce != keys.containsKey("direction")) {
      throw pdu.error(
          cmce
              ? "'direction' is missing; for SS PDUs, give 'service' at the top of the file"
              : "only a CMCE PDU has a 'direction'");
    }
    String direction =
        cmce ? Yaml.choice(pdu.get("direction"), List.of("up", "down", "both")) : "both";
    int code =
        Yaml.number(
            pdu.get("code"),
            "'code'",
            cmce || generic ? 0 : FIRST_SERVICE_CODE,
            generic ? FIRST_SERVICE_CODE - 1 : 31);
    Structure body = new StructureReader(visible(service)).structure(keys, 0);
    Layout layout =
        new Layout(
            service,
            pdu.get("name").text(),
            code,
            !direction.equals("down"),
            !direction.equals("up"),
            Yaml.about(keys),
            body,
            pdu);
    for (boolean up : new boolean[] {true, false}) {
      Optional<Layout> other = find(service, code, up);
      if (layout.goes(up) && other.isPresent()) {
        throw pdu.get("code").error("code " + code + " belongs to " + other.get().name());
      }
    }
    Framing.check(layout);
    layouts.computeIfAbsent(service, key -> new LinkedHashMap<>()).put(layout.name(), layout);
  }
}
