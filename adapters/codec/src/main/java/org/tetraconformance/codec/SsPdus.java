package org.tetraconformance.codec;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Field.Kind;
import org.tetraconformance.support.Names;

/** Codes one SS PDU, from its SS type to its last bit (EN 300 392-9, clause 8). */
final class SsPdus {
  static final String RAW = "RAW";
  static final String PDU_TYPE = "ss_pdu_type";
  static final String BODY = "body";
  private static final int FIRST_PROPRIETARY_TYPE = 48;

  private final Layouts layouts;
  private final Field ssType;
  private final Shape raw;

  SsPdus(Layouts layouts) {
    this.layouts = layouts;
    ssType =
        new Field(
            Layouts.SS_TYPE,
            Kind.INTEGER,
            false,
            Layouts.SS_TYPE_BITS,
            layouts.ssTypes(),
            List.of(),
            null,
            Map.of(),
            "");
    raw =
        withType(
            List.of(
                Field.of(PDU_TYPE, Kind.INTEGER, Layout.CODE_BITS), Field.of(BODY, Kind.BITS, 0)));
  }

  /** The fields of a part that travels as bits. */
  Optional<Shape> shape(String service, String name) {
    if (service.equals(Layouts.GENERIC) && name.equals(RAW)) {
      return Optional.of(raw);
    }
    return layout(service, name)
        .map(pdu -> pdu.body().fields())
        .map(
            fields ->
                service.equals(Layouts.GENERIC)
                    ? withType(fields.values())
                    : new Shape(true, fields));
  }

  String encode(Part part) {
    return CodecException.in(part.label(), () -> write(part));
  }

  /** Never throws: what cannot be decoded becomes a raw part with its problem. */
  Part decode(String bits) {
    BitReader in = new BitReader(bits);
    long type;
    long code;
    try {
      type = in.number(Layouts.SS_TYPE, Layouts.SS_TYPE_BITS);
      code = in.number(PDU_TYPE, Layout.CODE_BITS);
    } catch (CodecException e) {
      return broken(bits, "SS PDU: " + e.getMessage());
    }
    Fields undecoded =
        Fields.of(Layouts.SS_TYPE, type)
            .with(PDU_TYPE, code)
            .with(BODY, bits.substring(in.position()));
    Layout layout =
        layouts
            .find(Layouts.GENERIC, code, true)
            .or(() -> layouts.service(type).flatMap(service -> layouts.find(service, code, true)))
            .orElse(null);
    if (layout == null) {
      return Part.of(Layouts.GENERIC, RAW, undecoded);
    }
    boolean generic = layout.service().equals(Layouts.GENERIC);
    try {
      Fields fields = Decoder.pdu(layout.body(), in);
      return Part.of(
          layout.service(),
          layout.name(),
          generic ? Fields.of(Layouts.SS_TYPE, type).with(fields) : fields);
    } catch (CodecException e) {
      // A proprietary PDU has a manufacturer identifier where the others have their PDU type.
      boolean proprietary = generic && type >= FIRST_PROPRIETARY_TYPE;
      String problem = layout.service() + " " + layout.name() + ": " + e.getMessage();
      return new Part(Layouts.GENERIC, RAW, undecoded, Fields.NONE, proprietary ? null : problem);
    }
  }

  /** A part for bits in which not even the two types can be found. */
  static Part broken(String bits, String problem) {
    return new Part(Layouts.GENERIC, RAW, Fields.of(BODY, bits), Fields.NONE, problem);
  }

  private Optional<Layout> layout(String service, String name) {
    return service.equals(Layout.CMCE) ? Optional.empty() : layouts.find(service, name);
  }

  private String write(Part part) {
    BitWriter out = new BitWriter();
    Fields fields = part.fields();
    if (part.is(Layouts.GENERIC, RAW)) {
      Fields checked = Values.check(raw.fields(), fields, "", true);
      if (fields.has(Layouts.SS_TYPE) || fields.has(PDU_TYPE)) {
        out.number(Layouts.SS_TYPE, checked.number(Layouts.SS_TYPE), Layouts.SS_TYPE_BITS);
        out.number(PDU_TYPE, checked.number(PDU_TYPE), Layout.CODE_BITS);
      }
      return out.bits(checked.text(BODY)).toString();
    }
    Layout layout =
        layout(part.service(), part.name())
            .orElseThrow(
                () ->
                    new CodecException(
                        "no layout has this name"
                            + Names.suggestion(
                                part.name(),
                                layouts.of(part.service()).stream().map(Layout::name).toList())));
    Object type = layouts.ssTypes().get(part.service());
    if (type == null) {
      type = Objects.requireNonNullElse(fields.get(Layouts.SS_TYPE), 0L);
      fields = fields.with(Layouts.SS_TYPE, null);
    }
    out.number(
        Layouts.SS_TYPE,
        (Long) Values.scalar(ssType, type, Layouts.SS_TYPE, true),
        Layouts.SS_TYPE_BITS);
    out.number(PDU_TYPE, layout.code(), Layout.CODE_BITS);
    Encoder.pdu(layout.body(), fields, out);
    return out.toString();
  }

  private Shape withType(Collection<Field> others) {
    return Shape.of(true, Stream.concat(Stream.of(ssType), others.stream()).toList());
  }
}
