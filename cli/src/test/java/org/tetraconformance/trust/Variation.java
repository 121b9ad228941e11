package org.tetraconformance.trust;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Flow;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;
import org.tetraconformance.codec.Signal;

/** The liberties that the standards and the bridge protocol leave to a right product. */
enum Variation {
  /** Each air PDU comes again one TDMA frame later. */
  REPEATS {
    @Override
    Adapter apply(Adapter iut, Trial trial) {
      return Relay.each(
          iut,
          m ->
              m.port() == Port.AIR && !m.isDeliveryReport()
                  ? List.of(m, m.withAt(m.at() + FRAME).withAck(null))
                  : List.of(m));
    }
  },
  ORDER_BETWEEN_PARTIES {
    @Override
    Adapter apply(Adapter iut, Trial trial) {
      return new Relay(
          iut,
          all -> {
            List<String> parties = all.stream().map(Variation::party).distinct().toList();
            return all.stream()
                .sorted(Comparator.comparing(m -> -parties.indexOf(party(m))))
                .toList();
          });
    }
  },
  LATENCY {
    @Override
    Adapter apply(Adapter iut, Trial trial) {
      return Relay.each(iut, m -> List.of(m.withAt(m.at() + 4 * FRAME)));
    }
  },
  /**
   * Up to two frames, differing from message to message; each party's messages keep their order.
   */
  JITTER {
    @Override
    Adapter apply(Adapter iut, Trial trial) {
      Random random = new Random(trial.test().id().hashCode() + Long.getLong("tetra.seed", 1));
      Map<String, Long> last = new HashMap<>();
      return Relay.each(
          iut,
          m ->
              List.of(
                  m.withAt(last.merge(party(m), m.at() + random.nextInt(3) * FRAME, Math::max))));
    }
  },
  PROPRIETARY_ELEMENTS {
    @Override
    Adapter apply(Adapter iut, Trial trial) {
      return withElements(iut, trial, Fields.of("proprietary", "0000000110100101"));
    }
  },
  /** Values that tell a terminal nothing new. */
  OPTIONAL_ELEMENTS {
    @Override
    Adapter apply(Adapter iut, Trial trial) {
      return withElements(
          iut, trial, Fields.of("dm_ms_address", "0".repeat(24)).with("call_status", 0));
    }
  },
  /** D-INFO follows each D-CONNECT, and a status each air PDU. */
  OPTIONAL_PDUS_SENT {
    @Override
    Adapter apply(Adapter iut, Trial trial) {
      Role role = trial.test().role();
      return Relay.each(
          iut,
          m -> {
            if (m.bits() == null) {
              return List.of(m);
            }
            Signal signal = trial.decode(m);
            Signal more =
                signal.name().equals("D-CONNECT")
                    ? Signal.of(
                        "D-INFO",
                        Fields.of("call_identifier", signal.fields().get("call_identifier")))
                    : Signal.of(
                        role == Role.SWMI ? "D-STATUS" : "U-STATUS",
                        Fields.of("body", "01".repeat(21)));
            return List.of(m, trial.recode(m, more).withAck(null).withChannel(null));
          });
    }
  },
  /** The user is told of no progress, and a peer gets no ISI-CALL PROCEEDING. */
  OPTIONAL_PDUS_LEFT_OUT {
    @Override
    Adapter apply(Adapter iut, Trial trial) {
      Set<String> optional =
          Set.of("ISI-CALL PROCEEDING", "TNCC-PROCEED indication", "D-CALL PROCEEDING");

      return new Relay(
          iut,
          all ->
              all.stream()
                  .filter(
                      m -> {
                        Signal signal = trial.decode(m);
                        // A caller that gets nothing else at once needs D-CALL PROCEEDING to know
                        // its call.
                        boolean followed =
                            all.stream()
                                .anyMatch(
                                    other ->
                                        party(other).equals(party(m))
                                            && !other.equals(m)
                                            && !other.isDeliveryReport());
                        return !(optional.contains(signal.name())
                            && signal.parts().isEmpty()
                            && m.channel() == null
                            && followed);
                      })
                  .toList());
    }
  },
  /** Named messages and flows have fields that the catalogue does not know. */
  UNKNOWN_FIELDS {
    @Override
    Adapter apply(Adapter iut, Trial trial) {
      return Relay.each(
          iut,
          m ->
              List.of(
                  (m.name() == null || m.isDeliveryReport()
                          ? m
                          : m.withFields(m.fields().with("vendor_note", "x")))
                      .withFlows(
                          m.flows().stream()
                              .map(
                                  f ->
                                      new Flow(
                                          f.service(),
                                          f.name(),
                                          f.fields().with("vendor_note", 1),
                                          f.routeing()))
                              .toList())));
    }
  };

  private static final long FRAME = 57;

  abstract Adapter apply(Adapter iut, Trial trial);

  private static String party(Message message) {
    return message.port() + " " + message.address() + " " + message.group() + " " + message.peer();
  }

  /** Adds each element to every air PDU that may have it and lacks it. */
  private static Adapter withElements(Adapter iut, Trial trial, Fields elements) {
    Role role = trial.test().role();
    return Relay.each(
        iut,
        m -> {
          if (m.bits() == null) {
            return List.of(m);
          }
          Signal signal = trial.decode(m);
          Set<String> known =
              trial
                  .signals()
                  .carrier(Port.AIR, role, false, signal.name())
                  .orElseThrow()
                  .fields()
                  .keySet();
          Fields fields = signal.fields();
          for (String name : elements.names()) {
            // In D-INFO and D-CALL RESTORE a call status is news.
            boolean harmless =
                !name.equals("call_status") || signal.name().equals("D-CALL PROCEEDING");
            fields =
                known.contains(name) && harmless && !fields.has(name)
                    ? fields.with(name, elements.get(name))
                    : fields;
          }
          return List.of(
              fields.equals(signal.fields())
                  ? m
                  : trial.recode(m, new Signal(signal.name(), fields, signal.parts())));
        });
  }
}
