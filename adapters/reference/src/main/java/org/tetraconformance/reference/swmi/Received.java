package org.tetraconformance.reference.swmi;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Envelope;

/**
 * An SS PDU or a flow, and where it came from.
 *
 * @param leg null if the part is call unrelated, or if its carrier names no call of the sender
 * @param user the sender, if it came on the air
 * @param peer the sender, if it came over the ISI
 */
public record Received(
    Swmi swmi,
    Part part,
    Signal carrier,
    @Nullable Leg leg,
    @Nullable Subscriber user,
    @Nullable Mni peer) {
  private static final Map<Integer, Integer> WAY_BACK =
      Map.of(
          Isi.TO_SWMI_OF_TERMINAL,
          Isi.FROM_SWMI_OF_TERMINAL,
          Isi.FROM_SWMI_OF_TERMINAL,
          Isi.TO_SWMI_OF_TERMINAL,
          Isi.BETWEEN_SWMIS_OF_TERMINALS,
          Isi.BETWEEN_SWMIS_OF_TERMINALS,
          Isi.FROM_TERMINAL,
          Isi.TO_TERMINAL);

  public String name() {
    return part.name();
  }

  public Fields fields() {
    return part.fields();
  }

  /** The user from or for whom it comes, if that is known. */
  public @Nullable Tsi source() {
    if (user != null) {
      return user.itsi();
    }
    if (part.routeing().has("source")) {
      return part.routeing().tsi("source");
    }
    return leg == null ? null : leg.party();
  }

  /** Answers by the way it came. Over the ISI a part with a routeing of its own keeps that. */
  public void reply(Part answer) {
    if (leg != null) {
      leg.tell(answer);
    } else if (user != null && carrier.fields().has("call_identifier")) {
      swmi.air()
          .send(
              user,
              Signal.of("D-INFO", Elements.pick(carrier.fields(), "call_identifier")).with(answer),
              Envelope.PLAIN);
    } else if (user != null) {
      swmi.air().facility(user, answer, Envelope.PLAIN);
    } else if (peer != null) {
      swmi.isi()
          .facility(peer, answer.routeing().isEmpty() ? answer.withRouteing(wayBack()) : answer);
    }
  }

  int routeing() {
    return part.routeing().integer("routeing", 0);
  }

  private Fields wayBack() {
    return Fields.of("routeing", WAY_BACK.getOrDefault(routeing(), 0))
        .with("destination", part.routeing().get("source"))
        .with("source", part.routeing().get("destination"));
  }
}
