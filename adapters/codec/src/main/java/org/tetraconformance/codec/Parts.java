package org.tetraconformance.codec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Flow;
import org.tetraconformance.api.Service;
import org.tetraconformance.codec.Catalogue.InformationFlow;
import org.tetraconformance.support.Names;

/** Knows every part, and whether it travels as bits or as a flow. */
final class Parts {
  private final Map<String, Map<String, Shape>> shapes = new LinkedHashMap<>();
  private final Layouts layouts;
  private final Catalogue catalogue;

  Parts(Layouts layouts, Catalogue catalogue, SsPdus ss) {
    this.layouts = layouts;
    this.catalogue = catalogue;
    for (Service service : Service.values()) {
      Map<String, Shape> own = new LinkedHashMap<>();
      layouts
          .of(service.name())
          .forEach(pdu -> own.put(pdu.name(), ss.shape(service.name(), pdu.name()).orElseThrow()));
      ss.shape(service.name(), SsPdus.RAW).ifPresent(raw -> own.put(SsPdus.RAW, raw));
      for (InformationFlow flow : catalogue.flows()) {
        if (flow.service().equals(service.name())) {
          layouts.of(flow.service()).forEach(pdu -> refuseLookalike(pdu, flow));
          own.put(
              flow.name(),
              layouts
                  .find(flow.service(), flow.name())
                  .map(pdu -> coded(flow, pdu))
                  .orElse(flow.shape()));
        }
      }
      shapes.put(service.name(), own);
    }
  }

  List<String> labels() {
    List<String> labels = new ArrayList<>();
    shapes.forEach(
        (service, own) -> own.keySet().forEach(name -> labels.add(service + " " + name)));
    return labels;
  }

  Optional<Shape> find(String service, String name) {
    return Optional.ofNullable(shapes.getOrDefault(service, Map.of()).get(name));
  }

  Shape shape(String service, String name) {
    Shape shape = find(service, name).orElse(null);
    if (shape == null) {
      String label = service + " " + name;
      throw new CodecException(
          "unknown SS PDU or flow " + Values.shown(label) + Names.suggestion(label, labels()));
    }
    return shape;
  }

  /** A coded part less the optional fields of its flow for which the layout has no element. */
  Part forLayout(Part part) {
    Fields fields = part.fields();
    Optional<Layout> layout = layouts.find(part.service(), part.name());
    Optional<InformationFlow> flow = catalogue.flow(part.service(), part.name());
    if (layout.isPresent() && flow.isPresent()) {
      for (String name : flow.get().shape().fields().keySet()) {
        fields = layout.get().body().fields().containsKey(name) ? fields : fields.with(name, null);
      }
    }
    return new Part(part.service(), part.name(), fields, part.routeing(), part.problem());
  }

  /** A flow is {@code routed} on the uplink and the ISI, as an SS PDU is. */
  Flow toFlow(Part part, boolean routed) {
    return new Flow(
        part.service(),
        part.name(),
        checked(part.service(), part.name(), part.fields(), true),
        routed ? Framing.routeing(part) : Fields.NONE);
  }

  Part fromFlow(Flow flow, boolean routed) {
    if (shape(flow.service(), flow.name()).coded()) {
      throw new CodecException(
          flow.service()
              + " "
              + flow.name()
              + " has a layout, so it must travel as bits and not as a flow");
    }
    return Part.of(
            flow.service(), flow.name(), checked(flow.service(), flow.name(), flow.fields(), false))
        .withRouteing(routed ? Framing.routeing(flow) : Fields.NONE);
  }

  private Fields checked(String service, String name, Fields fields, boolean sending) {
    return CodecException.in(
        service + " " + name,
        () -> Values.check(shape(service, name).fields(), fields, "", sending));
  }

  /** Such a layout would be a new PDU, and the flow would silently stay a flow. */
  private static void refuseLookalike(Layout pdu, InformationFlow flow) {
    if (!pdu.name().equals(flow.name())
        && letters(pdu.name()).equalsIgnoreCase(letters(flow.name()))) {
      throw pdu.source().error("write '" + pdu.name() + "' as the flow is named: " + flow.name());
    }
  }

  private static String letters(String name) {
    return name.replaceAll("[^A-Za-z0-9]", "");
  }

  /** The tests speak in the flow's fields, so its layout must be able to hold them. */
  private static Shape coded(InformationFlow flow, Layout layout) {
    Map<String, Field> fields = new LinkedHashMap<>(layout.body().fields());
    for (Field field : flow.shape().fields().values()) {
      if (field.optional() && !fields.containsKey(field.name())) {
        fields.put(field.name(), field);
      } else {
        fit(field, fields.get(field.name()), field.name(), layout);
      }
    }
    return new Shape(true, Collections.unmodifiableMap(fields));
  }

  private static void fit(Field wanted, @Nullable Field coded, String path, Layout layout) {
    String flow = "the flow " + layout.service() + " " + layout.name();
    if (coded == null || coded.kind() != wanted.kind()) {
      throw layout
          .source()
          .error(flow + " needs an element " + path + " of type " + wanted.kind().key());
    }
    if (!Set.copyOf(coded.words()).containsAll(wanted.words())) {
      throw layout
          .source()
          .error(
              flow
                  + " needs a value of "
                  + path
                  + " for each of: "
                  + String.join(", ", wanted.words()));
    }
    if (wanted.item() != null) {
      fit(wanted.item(), coded.item(), path + "[]", layout);
    }
    wanted
        .members()
        .forEach(
            (name, member) -> fit(member, coded.members().get(name), path + "." + name, layout));
  }
}
