package org.tetraconformance.trust;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.CodecException;
import org.tetraconformance.codec.Field;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Shape;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.codec.Signals;

/** The ways to get one field of a message wrong on the wire. */
final class Alterations {
  /** The same message with another value, or none, in the field that {@code element} names. */
  record Alteration(
      String element, boolean mandatory, boolean ofPart, String change, Message message) {}

  private record Variant(String path, boolean mandatory, Object value, Fields fields) {}

  private final Signals signals;
  private final Role role;

  Alterations(Signals signals, Role role) {
    this.signals = signals;
    this.role = role;
  }

  List<Alteration> of(Message message) {
    Signal signal = signals.decode(message, role, false);
    List<Alteration> all = new ArrayList<>();
    Map<String, Field> fields =
        signals
            .carrier(message.port(), role, false, signal.name())
            .map(Shape::fields)
            .orElse(Map.of());
    boolean primitive = message.port() == Port.USER || message.port() == Port.OPERATOR;
    for (Variant v : variants(signal.fields(), fields)) {
      add(
          all,
          message,
          signal.name(),
          primitive,
          v,
          new Signal(signal.name(), v.fields(), signal.parts()));
    }
    for (int i = 0; i < signal.parts().size(); i++) {
      Part part = signal.parts().get(i);
      for (Variant v :
          variants(
              part.fields(),
              signals.part(part.service(), part.name()).map(Shape::fields).orElse(Map.of()))) {
        Part other = Part.of(part.service(), part.name(), v.fields()).withRouteing(part.routeing());
        add(all, message, part.label(), true, v, replace(signal, i, other));
      }
      for (Variant v : variants(part.routeing(), signals.routeing().fields())) {
        add(all, message, part.label(), true, v, replace(signal, i, part.withRouteing(v.fields())));
      }
      add(
          all,
          message,
          part.label(),
          true,
          new Variant("itself", true, null, Fields.NONE),
          replace(signal, i, null));
    }
    if (message.channel() != null) {
      String other = message.channel().equals("traffic") ? "control" : "traffic";
      all.add(
          new Alteration(
              signal.name() + ": channel", false, false, other, message.withChannel(other)));
    }
    return all;
  }

  /** The message with the content of a signal. */
  Message with(Message message, Signal signal) {
    Fields fields =
        signal
            .fields()
            .with("facility", null)
            .with("ss_pdus", null)
            .with("number_of_ss_pdus", null);
    Message content =
        signals.encode(
            new Signal(signal.name(), fields, signal.parts()), message.port(), role, false);
    Fields members = message.members();
    for (String name : List.of("bits", "name", "fields", "flows", "ss")) {
      members = members.with(name, content.members().get(name));
    }
    return Message.of(members);
  }

  private void add(
      List<Alteration> all,
      Message message,
      String label,
      boolean ofPart,
      Variant variant,
      Signal signal) {
    try {
      Message altered = with(message, signal);
      if (!altered.equals(message)) {
        all.add(
            new Alteration(
                label + ": " + variant.path(),
                variant.mandatory(),
                ofPart,
                Objects.toString(variant.value(), "left out"),
                altered));
      }
    } catch (CodecException noSuchPdu) {
      // A selector cannot change without what it selects.
    }
  }

  private static Signal replace(Signal signal, int index, Part part) {
    List<Part> parts = new ArrayList<>(signal.parts());
    parts.set(index, part);
    parts.remove(null);
    return new Signal(signal.name(), signal.fields(), parts);
  }

  private static List<Variant> variants(Fields fields, Map<String, Field> shape) {
    List<Variant> variants = new ArrayList<>();
    for (Field field : shape.values()) {
      String name = field.name();
      Object value = fields.get(name);
      if (value == null || name.equals("facility") || name.endsWith("ss_pdus")) {
        continue;
      }
      for (Variant inner : others(value, field)) {
        variants.add(
            new Variant(
                name + inner.path(),
                !field.optional() && inner.mandatory(),
                inner.value(),
                fields.with(name, inner.fields().get("value"))));
      }
      if (field.optional()) {
        variants.add(new Variant(name, false, null, fields.with(name, null)));
      }
    }
    return variants;
  }

  /** Each variant holds the whole new value under the name {@code value}. */
  private static List<Variant> others(Object value, Field field) {
    List<Variant> others = new ArrayList<>();
    if (value instanceof Fields record) {
      variants(record, field.members())
          .forEach(
              v ->
                  others.add(
                      new Variant(
                          "." + v.path(),
                          v.mandatory(),
                          v.value(),
                          Fields.of("value", v.fields()))));
    } else if (value instanceof List<?> list && !list.isEmpty()) {
      List<?> rest = list.subList(1, list.size());
      others.add(new Variant("", true, "shorter", Fields.of("value", rest)));
      for (Variant first : others(list.get(0), field.item())) {
        List<Object> changed =
            Stream.concat(Stream.of(first.fields().get("value")), rest.stream()).toList();
        others.add(
            new Variant(
                first.path(), first.mandatory(), first.value(), Fields.of("value", changed)));
      }
    } else {
      scalars(value, field).stream()
          .filter(other -> !other.equals(value))
          .distinct()
          .forEach(other -> others.add(new Variant("", true, other, Fields.of("value", other))));
    }
    return others;
  }

  private static List<?> scalars(Object value, Field field) {
    String text = value.toString();
    return switch (field.kind()) {
      case INTEGER -> {
        long number = (Long) value;
        long top = field.width() > 0 ? (1L << field.width()) - 1 : 7777;
        yield List.of(number ^ 1, number ^ 2, 0L, top, top / 2);
      }
      case FLAG -> List.of(!(Boolean) value);
      case WORD -> field.words();
      case TSI ->
          List.of(
              new Tsi(Tsi.parse(text).mni(), 7777).toString(),
              new Tsi(new Mni(7, 7), Tsi.parse(text).ssi()).toString());
      case MNI -> List.of("7-7");
      case TEXT -> List.of(text + "x");
      case BITS ->
          text.isEmpty()
              ? List.of()
              : List.of((text.charAt(0) == '0' ? "1" : "0") + text.substring(1));
      case LIST, RECORD -> List.of();
    };
  }
}
