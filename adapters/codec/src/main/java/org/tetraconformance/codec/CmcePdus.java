package org.tetraconformance.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.support.Memo;
import org.tetraconformance.support.Names;

/** Codes a CMCE PDU with the SS PDUs in it (EN 300 392-9, clause 7). */
final class CmcePdus {
  private static final long NAMED_SWMI = 3;
  private static final int ROUTEING_BITS = 2;
  private static final int LONGEST_KEPT = 256;

  private final Layouts layouts;
  private final SsPdus ss;

  // The tests share their preambles, so most PDUs have been coded before.
  private final Link uplink = new Link(true);
  private final Link downlink = new Link(false);

  private final class Link {
    private final Memo<String, Signal> decoded;
    private final Memo<Signal, String> encoded;

    Link(boolean up) {
      decoded = new Memo<>(bits -> read(bits, up), (bits, signal) -> bits.length() <= LONGEST_KEPT);
      encoded =
          new Memo<>(signal -> write(signal, up), (signal, bits) -> bits.length() <= LONGEST_KEPT);
    }
  }

  CmcePdus(Layouts layouts, SsPdus ss) {
    this.layouts = layouts;
    this.ss = ss;
  }

  List<String> names(boolean up) {
    return layouts.of(Layout.CMCE).stream().filter(pdu -> pdu.goes(up)).map(Layout::name).toList();
  }

  Optional<Layout> layout(String name, boolean up) {
    return layouts.find(Layout.CMCE, name).filter(pdu -> pdu.goes(up));
  }

  /** The parts, if there are any, take the place of the fields that hold SS PDUs as bits. */
  String encode(Signal signal, boolean up) {
    return (up ? uplink : downlink).encoded.get(signal);
  }

  private String write(Signal signal, boolean up) {
    Layout layout =
        layout(signal.name(), up)
            .orElseThrow(
                () ->
                    new CodecException(
                        "no "
                            + link(up)
                            + " PDU is named "
                            + Values.shown(signal.name())
                            + Names.suggestion(signal.name(), names(up))));
    return CodecException.in(
        layout.name(),
        () -> {
          BitWriter out = new BitWriter().number("PDU type", layout.code(), Layout.CODE_BITS);
          Encoder.pdu(
              layout.body(),
              signal.parts().isEmpty() ? signal.fields() : framed(layout, signal, up),
              out);
          return out.toString();
        });
  }

  Signal decode(String bits, boolean up) {
    return (up ? uplink : downlink).decoded.get(bits);
  }

  private Signal read(String bits, boolean up) {
    BitReader in = new BitReader(bits);
    long code = in.number("PDU type", Layout.CODE_BITS);
    Layout layout =
        layouts
            .find(Layout.CMCE, code, up)
            .orElseThrow(
                () -> BitReader.error("PDU type", 0, code + " is reserved on the " + link(up)));
    Fields fields;
    try {
      fields = Decoder.pdu(layout.body(), in);
    } catch (CodecException e) {
      String hint =
          hasUplinkRouteing(layout, bits)
              ? "; it seems to start with a routeing element, which only U-FACILITY has"
              : "";
      throw new CodecException(layout.name() + ": " + e.getMessage() + hint);
    }
    List<Part> parts = new ArrayList<>();
    for (String element : strings(fields.get(Framing.FACILITY))) {
      parts.add(up ? routed(element) : ss.decode(element));
    }
    for (String pdu : strings(fields.get(Framing.SS_PDUS))) {
      Mni mni = fields.has(Framing.MNI) ? Mni.ofExtension(fields.integer(Framing.MNI)) : null;
      Fields routeing =
          Fields.of(Framing.ROUTEING, fields.get(Framing.ROUTEING)).with(Framing.ROUTEING_MNI, mni);
      parts.add(ss.decode(pdu).withRouteing(routeing));
    }
    return new Signal(layout.name(), fields, parts);
  }

  private Fields framed(Layout layout, Signal signal, boolean up) {
    Map<String, Field> known = layout.body().fields();
    List<Part> parts = signal.parts();
    if (known.containsKey(Framing.FACILITY)) {
      return signal
          .fields()
          .with(Framing.FACILITY, parts.stream().map(part -> facility(part, up)).toList());
    }
    if (!known.containsKey(Framing.SS_PDUS)) {
      throw new CodecException("it cannot carry " + parts.get(0).label());
    }
    Fields fields =
        signal
            .fields()
            .with(Framing.COUNT, null)
            .with(Framing.SS_PDUS, parts.stream().map(ss::encode).toList());
    List<Fields> routeings =
        parts.stream().map(Framing::routeing).filter(r -> !r.isEmpty()).distinct().toList();
    if (!up || routeings.isEmpty()) {
      return fields;
    }
    if (routeings.size() > 1) {
      throw new CodecException("its SS PDUs must all have the same routeing");
    }
    Fields routeing = routeings.get(0);
    return fields
        .with(Framing.ROUTEING, code(routeing))
        .with(
            Framing.MNI,
            routeing.has(Framing.ROUTEING_MNI) && code(routeing) == NAMED_SWMI
                ? routeing.mni(Framing.ROUTEING_MNI).extension()
                : null);
  }

  private String facility(Part part, boolean up) {
    BitWriter out = new BitWriter();
    if (up) {
      Fields routeing = Framing.routeing(part);
      out.number(Framing.ROUTEING, code(routeing), ROUTEING_BITS);
      if (code(routeing) == NAMED_SWMI) {
        out.number(Framing.ROUTEING_MNI, routeing.mni(Framing.ROUTEING_MNI).extension(), 24);
      }
    }
    return out.bits(ss.encode(part)).toString();
  }

  private static long code(Fields routeing) {
    boolean named = routeing.has(Framing.ROUTEING_MNI);
    if (!routeing.has(Framing.ROUTEING)) {
      return named ? NAMED_SWMI : 0;
    }
    if (named != (routeing.number(Framing.ROUTEING) == NAMED_SWMI)) {
      throw new CodecException("routeing_mni goes with routeing 3, and only with that");
    }
    return routeing.number(Framing.ROUTEING);
  }

  private Part routed(String element) {
    BitReader in = new BitReader(element);
    try {
      long code = in.number(Framing.ROUTEING, ROUTEING_BITS);
      Mni mni =
          code == NAMED_SWMI ? Mni.ofExtension((int) in.number(Framing.ROUTEING_MNI, 24)) : null;
      return ss.decode(in.bits("SS PDU", in.left()))
          .withRouteing(Fields.of(Framing.ROUTEING, code).with(Framing.ROUTEING_MNI, mni));
    } catch (CodecException e) {
      return SsPdus.broken(element, "facility: " + e.getMessage());
    }
  }

  private static List<String> strings(@Nullable Object value) {
    if (value instanceof List<?> repeated) {
      return repeated.stream().map(String.class::cast).toList();
    }
    return value == null ? List.of() : List.of((String) value);
  }

  private static String link(boolean up) {
    return up ? "uplink" : "downlink";
  }

  /**
   * Base stations have sent D-FACILITY so, some without its O-bit, and the rest then reads as
   * noise.
   */
  private static boolean hasUplinkRouteing(Layout layout, String bits) {
    int start = Layout.CODE_BITS + ROUTEING_BITS;
    return layout.name().equals("D-FACILITY")
        && bits.length() > start
        && Stream.of("", "0").anyMatch(end -> holdsSsPdus(layout, bits.substring(start) + end));
  }

  private static boolean holdsSsPdus(Layout layout, String body) {
    try {
      return !strings(Decoder.pdu(layout.body(), new BitReader(body)).get(Framing.SS_PDUS))
          .isEmpty();
    } catch (CodecException e) {
      return false;
    }
  }
}
