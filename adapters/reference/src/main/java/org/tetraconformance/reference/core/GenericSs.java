package org.tetraconformance.reference.core;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Service;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.codec.Signals;

/** The SS types and the three refusals of EN 300 392-9, clauses 8.1 and 8.2. */
public final class GenericSs {
  /** Ambience listening, the one service without which a call must not go on. */
  public static final int AMBIENCE_LISTENING = 21;

  /** Stands for the SS type of a service that has none, such as transfer of control. */
  public static final int NO_TYPE = -1;

  private static final Map<Service, Integer> TYPES =
      Map.of(
          Service.CR,
          2,
          Service.CAD,
          6,
          Service.AP,
          9,
          Service.PC,
          10,
          Service.HOLD,
          12,
          Service.LE,
          14,
          Service.PPC,
          16,
          Service.DGNA,
          22,
          Service.CCNR,
          23,
          Service.CRT,
          24);
  // In a D-FACILITY with one SS PDU: PDU type, count, length and SS type come first.
  private static final int PDU_TYPE_OFFSET = 5 + 4 + 11 + 6;

  private GenericSs() {}

  /** The SS type that a part has or, if it is a refusal, concerns. */
  public static int ssType(Part part) {
    return isGeneric(part)
        ? part.fields().integer("ss_type")
        : Service.find(part.service()).map(TYPES::get).orElse(NO_TYPE);
  }

  /** Whether a part belongs to a service or, if it is a refusal, concerns it. */
  public static boolean concerns(Part part, Service service) {
    return isGeneric(part)
        ? TYPES.getOrDefault(service, NO_TYPE) == ssType(part)
        : part.service().equals(service.name());
  }

  /** Whether a part is one of the three refusals, which are never answered. */
  public static boolean isRefusal(Part part) {
    return isGeneric(part)
        && (!part.name().equals("RAW") || part.fields().integer("ss_pdu_type", 0) <= 2);
  }

  /** Whether a part is so broken that not even its SS type can be read. */
  static boolean isIllegible(Part part) {
    return isGeneric(part) && !part.fields().has("ss_type");
  }

  public static Part notSupported(int ssType) {
    return Part.of("SS", "NOT SUPPORTED", Fields.of("ss_type", ssType));
  }

  public static Part actionNotSupported(int ssType, int pduType) {
    return Part.of(
        "SS",
        "ACTION NOT SUPPORTED",
        Fields.of("ss_type", ssType).with("requested_ss_pdu_type", pduType));
  }

  public static Part isiProblem(int ssType) {
    return Part.of("SS", "ISI PROBLEM", Fields.of("ss_type", ssType));
  }

  /**
   * The answer to a part that no service took. There is none if it would need a code that is not at
   * hand.
   */
  public static Optional<Part> refusal(Part part, Environment environment) {
    int ssType = ssType(part);
    boolean supported =
        TYPES.keySet().stream()
            .anyMatch(service -> concerns(part, service) && environment.claims(service));
    if (ssType == NO_TYPE || isRefusal(part) || (supported && !environment.isCoded(part))) {
      return Optional.empty();
    }
    return Optional.of(
        supported
            ? actionNotSupported(ssType, pduType(part, environment.signals()))
            : notSupported(ssType));
  }

  private static int pduType(Part part, Signals signals) {
    if (isGeneric(part)) {
      return part.fields().integer("ss_pdu_type");
    }
    Signal facility = Signal.of("D-FACILITY", Fields.NONE).with(part.withRouteing(Fields.NONE));
    String bits =
        Objects.requireNonNull(signals.encode(facility, Port.AIR, Role.SWMI, false).bits());
    return Integer.parseInt(bits, PDU_TYPE_OFFSET, PDU_TYPE_OFFSET + 5, 2);
  }

  private static boolean isGeneric(Part part) {
    return part.service().equals("SS");
  }
}
