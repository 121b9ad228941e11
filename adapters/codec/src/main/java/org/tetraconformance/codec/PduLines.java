package org.tetraconformance.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.tetraconformance.api.Fields;

/**
 * Codes an air interface PDU as the members of one JSON line: {@code pdu}, {@code fields}, and the
 * SS PDUs decoded under {@code ss}.
 */
public final class PduLines {
  private static final String SS_PDU = "ss_pdu";
  private static final String PROBLEM = "problem";
  private static final String GENERIC = Layouts.GENERIC + " ";
  private static final Pattern SPACE = Pattern.compile("(?U)\\s+");

  private final Signals signals;
  private final Layouts layouts;
  private final CmcePdus cmce;

  public PduLines(Signals signals) {
    this.signals = signals;
    layouts = signals.layouts();
    cmce = signals.cmce();
  }

  /** Reads {@code up BITS} or {@code down BITS}. It adds {@code dir} if the name does not tell. */
  public Fields decode(String line) {
    boolean up = uplink(words(line)[0]);
    Signal signal = read(line, up);
    List<Fields> ss = ss(signal);
    return Fields.of("dir", cmce.layout(signal.name(), !up).isPresent() ? direction(up) : null)
        .with("pdu", signal.name())
        .with("fields", signal.fields())
        .with("ss", ss.isEmpty() ? null : ss);
  }

  /** The reverse of {@link #decode}. SS PDUs may be given as bits, under {@code ss}, or both. */
  public String encode(Fields line) {
    String name =
        member(line, "pdu", String.class, "text")
            .orElseThrow(() -> new CodecException("pdu is missing"));
    boolean up =
        member(line, "dir", String.class, "up or down")
            .map(PduLines::uplink)
            .orElseGet(() -> cmce.layout(name, false).isEmpty() && !name.startsWith("D-"));
    Fields fields = member(line, "fields", Fields.class, "an object").orElse(Fields.NONE);
    List<?> given = member(line, "ss", List.class, "a list").orElse(List.of());
    Signal plain = Signal.of(name, fields);
    if (!fields.has(Framing.FACILITY) && !fields.has(Framing.SS_PDUS)) {
      return direction(up) + " " + cmce.encode(with(plain, given), up);
    }
    String bits = cmce.encode(plain, up);
    List<Fields> inBits = ss(cmce.decode(bits, up));
    if (!given.isEmpty()
        && !given.equals(inBits)
        && !bits.equals(cmce.encode(with(plain, given), up))) {
      String element = fields.has(Framing.FACILITY) ? Framing.FACILITY : Framing.SS_PDUS;
      throw new CodecException("ss and fields." + element + " disagree: leave one of them out");
    }
    return direction(up) + " " + bits;
  }

  /** Reads a line as {@link #decode} does, and words it for a person. */
  public String describe(String line) {
    boolean up = uplink(words(line)[0]);
    Signal signal = read(line, up);
    Fields own = signal.fields().with(Framing.FACILITY, null).with(Framing.SS_PDUS, null);
    StringJoiner text = new StringJoiner(" + ");
    text.add(
        signal.name()
            + ": "
            + describe(own, cmce.layout(signal.name(), up).orElseThrow().body().fields()));
    for (Part part : signal.parts()) {
      Fields fields = part.routeing().with(part.fields()).with(PROBLEM, part.problem());
      text.add(
          part.label()
              + ": "
              + describe(fields, signals.part(part.service(), part.name()).orElseThrow().fields()));
    }
    return text.toString();
  }

  private static String describe(Fields fields, Map<String, Field> shape) {
    StringJoiner text = new StringJoiner(", ");
    for (String name : fields.names()) {
      Object value = fields.get(name);
      Field field = shape.get(name);
      Map<String, Long> codes = field == null ? Map.of() : field.codes();
      text.add(
          name
              + " "
              + value
              + codes.entrySet().stream()
                  .filter(code -> code.getValue().equals(value))
                  .map(code -> " (" + code.getKey() + ")")
                  .findFirst()
                  .orElse(""));
    }
    return text.toString();
  }

  private Signal read(String line, boolean up) {
    String[] words = words(line);
    return cmce.decode(words.length < 2 ? "" : SPACE.matcher(words[1]).replaceAll(""), up);
  }

  private static String[] words(String line) {
    return SPACE.split(line.strip(), 2);
  }

  private List<Fields> ss(Signal signal) {
    List<Fields> pdus = new ArrayList<>();
    for (Part part : signal.parts()) {
      Long type = layouts.ssTypes().get(part.service());
      pdus.add(
          Fields.of(Layouts.SS_TYPE, type == null ? part.fields().get(Layouts.SS_TYPE) : type)
              .with(SS_PDU, type == null ? part.label() : part.name())
              .with(signal.fields().has(Framing.SS_PDUS) ? Fields.NONE : part.routeing())
              .with(part.fields())
              .with(PROBLEM, part.problem()));
    }
    return pdus;
  }

  private Signal with(Signal carrier, List<?> ss) {
    List<Part> parts =
        ss.stream()
            .map(pdu -> part(Values.as(Fields.class, "an object", pdu, "each item of ss")))
            .toList();
    return new Signal(carrier.name(), carrier.fields(), parts);
  }

  private Part part(Fields pdu) {
    String name =
        member(pdu, SS_PDU, String.class, "text")
            .orElseThrow(() -> new CodecException("ss_pdu is missing"));
    Fields routeing =
        Fields.of(Framing.ROUTEING, pdu.get(Framing.ROUTEING))
            .with(Framing.ROUTEING_MNI, pdu.get(Framing.ROUTEING_MNI));
    Fields fields =
        pdu.with(SS_PDU, null)
            .with(PROBLEM, null)
            .with(Framing.ROUTEING, null)
            .with(Framing.ROUTEING_MNI, null);
    if (name.startsWith(GENERIC)) {
      return Part.of(Layouts.GENERIC, name.substring(GENERIC.length()), fields)
          .withRouteing(routeing);
    }
    Object type = pdu.get(Layouts.SS_TYPE);
    if (type == null) {
      throw new CodecException("ss_type is missing");
    }
    String service =
        type instanceof String key && layouts.ssTypes().containsKey(key)
            ? key
            : layouts
                .service(Values.number(type, Layouts.SS_TYPE))
                .orElseThrow(
                    () -> new CodecException("SS type " + type + " has no layouts; use SS RAW"));
    return Part.of(service, name, fields.with(Layouts.SS_TYPE, null)).withRouteing(routeing);
  }

  private static <T> Optional<T> member(Fields line, String name, Class<T> type, String kind) {
    return Optional.ofNullable(line.get(name)).map(value -> Values.as(type, kind, value, name));
  }

  private static boolean uplink(String word) {
    if (!word.equalsIgnoreCase("up") && !word.equalsIgnoreCase("down")) {
      throw new CodecException("expected the direction, up or down, found " + Values.shown(word));
    }
    return word.equalsIgnoreCase("up");
  }

  private static String direction(boolean up) {
    return up ? "up" : "down";
  }
}
