package org.tetraconformance.codec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Keyed;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;

/** The two ANF-ISISS PDUs, which frame SS PDUs on the ISI (EN 300 392-9, tables 26 and 27). */
enum IsiFraming implements Keyed {
  CALL_RELATED,
  CALL_UNRELATED;

  private static final int COUNT_BITS = 4;
  private static final int MOST = 15;
  private static final int ADDRESS_TYPE_BITS = 2;
  private static final int SSI = 1;
  private static final int TSI = 2;

  /** Neighbours with the same routeing share one ANF-ISISS PDU. */
  List<String> encode(List<Part> parts, SsPdus ss) {
    List<String> frames = new ArrayList<>();
    int start = 0;
    while (start < parts.size()) {
      Fields routeing = Framing.routeing(parts.get(start));
      int end = start + 1;
      while (end < parts.size()
          && end - start < MOST
          && Framing.routeing(parts.get(end)).equals(routeing)) {
        end++;
      }
      BitWriter out = header(routeing).number(Framing.COUNT, end - start, COUNT_BITS);
      for (Part part : parts.subList(start, end)) {
        String bits = ss.encode(part);
        out.number("the length of " + part.label(), bits.length(), Structure.LENGTH_BITS)
            .bits(bits);
      }
      frames.add(out.toString());
      start = end;
    }
    return frames;
  }

  /** Reads one ANF-ISISS PDU. An SSI alone belongs to the {@code receiver}, if that is known. */
  List<Part> decode(String bits, @Nullable Mni receiver, SsPdus ss) {
    BitReader in = new BitReader(bits);
    try {
      long code = in.number(Framing.ROUTEING, routeingBits());
      Fields routeing = Fields.of(Framing.ROUTEING, code);
      for (String role : addresses(code)) {
        routeing = routeing.with(address(in, role, receiver));
      }
      int start = in.position();
      long count = in.number(Framing.COUNT, COUNT_BITS);
      if (count == 0) {
        throw BitReader.error(Framing.COUNT, start, "it must be at least 1");
      }
      List<Part> parts = new ArrayList<>();
      for (int i = 1; i <= count; i++) {
        long length = in.number("the length of SS PDU " + i, Structure.LENGTH_BITS);
        parts.add(ss.decode(in.bits("SS PDU " + i, length)).withRouteing(routeing));
      }
      in.expectEnd("the PDU");
      return parts;
    } catch (CodecException e) {
      return List.of(SsPdus.broken(bits, "ANF-ISISS PDU: " + e.getMessage()));
    }
  }

  private int routeingBits() {
    return this == CALL_RELATED ? 1 : 3;
  }

  private List<String> addresses(long routeing) {
    if (this == CALL_RELATED) {
      return List.of();
    }
    return switch ((int) routeing) {
      case 0 -> List.of();
      case 1, 5 -> List.of(Framing.DESTINATION);
      case 2, 6 -> List.of(Framing.SOURCE);
      case 3 -> List.of(Framing.DESTINATION, Framing.SOURCE);
      default -> throw BitReader.error(Framing.ROUTEING, 0, routeing + " is reserved");
    };
  }

  private BitWriter header(Fields routeing) {
    int implied =
        (names(routeing, Framing.DESTINATION) ? 1 : 0) + (names(routeing, Framing.SOURCE) ? 2 : 0);
    long code = routeing.has(Framing.ROUTEING) ? routeing.number(Framing.ROUTEING) : implied;
    BitWriter out = new BitWriter().number(Framing.ROUTEING, code, routeingBits());
    for (String role : addresses(code)) {
      if (routeing.has(role)) {
        Tsi tsi = routeing.tsi(role);
        out.number(role, TSI, ADDRESS_TYPE_BITS)
            .number(role, tsi.ssi(), 24)
            .number(role, tsi.mni().extension(), 24);
      } else if (names(routeing, role)) {
        out.number(role, SSI, ADDRESS_TYPE_BITS)
            .number(role, routeing.number(role + Framing.SSI), 24);
      } else {
        throw out.error(role, "routeing " + code + " needs this address");
      }
    }
    return out;
  }

  private boolean names(Fields routeing, String role) {
    return this == CALL_UNRELATED && (routeing.has(role) || routeing.has(role + Framing.SSI));
  }

  private static Fields address(BitReader in, String role, @Nullable Mni receiver) {
    int start = in.position();
    long type = in.number("the address type of " + role, ADDRESS_TYPE_BITS);
    if (type != SSI && type != TSI) {
      throw BitReader.error("the address type of " + role, start, type + " is not allowed");
    }
    int ssi = (int) in.number(role, 24);
    Mni mni = type == TSI ? Mni.ofExtension((int) in.number(role, 24)) : receiver;
    return mni == null ? Fields.of(role + Framing.SSI, ssi) : Fields.of(role, new Tsi(mni, ssi));
  }
}
