package org.tetraconformance.codec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Flow;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Service;
import org.tetraconformance.codec.Catalogue.Named;
import org.tetraconformance.support.Names;
import org.tetraconformance.support.TextFile;
import org.tetraconformance.support.YamlNode;

/**
 * Turns signals into the messages of a port and back, by the layouts and the catalogue. Immutable
 * and thread-safe.
 */
public final class Signals {
  private static final String ISI_FACILITY = "ISI-FACILITY";
  private static final Map<List<Path>, Signals> LOADED = new ConcurrentHashMap<>();

  private final Layouts layouts;
  private final Catalogue catalogue;
  private final SsPdus ss;
  private final CmcePdus cmce;
  private final Parts parts;
  private final Map<List<Object>, List<String>> carrierNames = new ConcurrentHashMap<>();

  Signals(List<YamlNode> layoutFiles, Map<Service, List<YamlNode>> catalogueFiles) {
    layouts = new Layouts(layoutFiles);
    catalogue = new Catalogue(catalogueFiles, layouts);
    ss = new SsPdus(layouts);
    cmce = new CmcePdus(layouts, ss);
    parts = new Parts(layouts, catalogue, ss);
  }

  /** With the layouts that ship with the suite. */
  public static Signals standard() {
    return with(List.of());
  }

  /**
   * With a vendor's layout files on top of the standard ones. Each list is read once per process.
   *
   * @throws BadInputException naming the file and line of a fault
   */
  public static Signals with(List<Path> vendorLayouts) {
    return LOADED.computeIfAbsent(
        List.copyOf(vendorLayouts),
        files -> {
          List<YamlNode> all = new ArrayList<>(Layouts.standardFiles());
          files.forEach(file -> all.add(layoutFile(file)));
          return new Signals(all, Catalogue.standardFiles());
        });
  }

  /** A no-break space, pasted from a standard, would make a name that only looks right. */
  private static YamlNode layoutFile(Path file) {
    return YamlNode.parse(TextFile.read(file).replace('\u00A0', ' '), file.toString());
  }

  public List<String> carrierNames(Port port, Role role, boolean toIut) {
    return carrierNames.computeIfAbsent(
        List.of(port, role, toIut),
        way ->
            port == Port.AIR
                ? cmce.names(uplink(role, toIut))
                : catalogue.messages().stream()
                    .filter(m -> m.goes(port, role, toIut))
                    .map(Named::name)
                    .toList());
  }

  public Optional<Shape> carrier(Port port, Role role, boolean toIut, String name) {
    return port == Port.AIR
        ? cmce.layout(name, uplink(role, toIut)).map(pdu -> new Shape(true, pdu.body().fields()))
        : catalogue.message(port, role, toIut, name).map(Named::shape);
  }

  /** The {@link Part#label} of every SS PDU and flow. */
  public List<String> partLabels() {
    return parts.labels();
  }

  public Optional<Shape> part(String service, String name) {
    return parts.find(service, name);
  }

  /** The fields of {@link Part#routeing}. */
  public Shape routeing() {
    return Framing.SHAPE;
  }

  public Shape settings(Scope scope) {
    return catalogue.settings(scope);
  }

  /**
   * Makes a message's content, filling in what can be derived or defaulted; the caller addresses
   * it. SS PDUs without a carrier go in the port's FACILITY message.
   *
   * @throws CodecException if a name is unknown or a value does not fit
   */
  public Message encode(Signal signal, Port port, Role role, boolean toIut) {
    List<Part> coded = new ArrayList<>();
    List<Flow> flows = new ArrayList<>();
    for (Part part : signal.parts()) {
      if (parts.shape(part.service(), part.name()).coded()) {
        coded.add(parts.forLayout(part));
      } else {
        flows.add(parts.toFlow(part, port != Port.AIR || uplink(role, toIut)));
      }
    }
    checkContent(port, !signal.name().isEmpty(), !signal.parts().isEmpty());
    Message message = Message.on(port);
    boolean bare = signal.name().equals(Signal.NO_CARRIER);
    if (bare && coded.isEmpty()) {
      return message.withFlows(flows);
    }
    if (port == Port.AIR) {
      boolean up = uplink(role, toIut);
      String facility = up ? "U-FACILITY" : "D-FACILITY";
      Signal pdu = new Signal(bare ? facility : signal.name(), signal.fields(), coded);
      return message.withBits(cmce.encode(pdu, up)).withFlows(flows);
    }
    Named named = named(port, role, toIut, bare ? ISI_FACILITY : signal.name());
    return CodecException.in(
        named.name(),
        () ->
            Message.named(
                    port,
                    named.name(),
                    Values.check(named.shape().fields(), signal.fields(), "", true))
                .withFlows(flows)
                .withSs(coded.isEmpty() ? List.of() : framing(named).encode(coded, ss)));
  }

  /**
   * Reads a message's content. An SS PDU that cannot be decoded gives a part with a problem.
   *
   * @throws CodecException if the carrier or a flow is unknown or malformed
   */
  public Signal decode(Message message, Role role, boolean toIut) {
    if (message.isDeliveryReport()) {
      return Signal.of(Objects.requireNonNull(message.name()), Fields.NONE);
    }
    Signal signal =
        message.port() == Port.AIR
            ? air(message, uplink(role, toIut))
            : other(message, role, toIut);
    List<Flow> flows = message.flows();
    checkContent(message.port(), !signal.name().isEmpty(), !flows.isEmpty());
    if (flows.isEmpty()) {
      return signal;
    }
    List<Part> all = new ArrayList<>(signal.parts());
    for (Flow flow : flows) {
      all.add(parts.fromFlow(flow, message.port() != Port.AIR || uplink(role, toIut)));
    }
    return new Signal(signal.name(), signal.fields(), all);
  }

  Layouts layouts() {
    return layouts;
  }

  Catalogue catalogue() {
    return catalogue;
  }

  /** The flows that no layout turns into bits. */
  List<Catalogue.InformationFlow> uncodedFlows() {
    return catalogue.flows().stream()
        .filter(flow -> !parts.shape(flow.service(), flow.name()).coded())
        .toList();
  }

  CmcePdus cmce() {
    return cmce;
  }

  private Signal air(Message message, boolean up) {
    if (!message.ss().isEmpty()) {
      throw new CodecException("on the air, SS PDUs travel inside 'bits' and not in 'ss'");
    }
    String bits = message.bits();
    if (bits == null) {
      return Signal.of(Signal.NO_CARRIER, Fields.NONE);
    }
    Signal signal = cmce.decode(bits, up);
    boolean empty =
        List.of().equals(signal.fields().get(Framing.SS_PDUS))
            && !signal.fields().has("proprietary");
    // Beside a flow, an empty FACILITY PDU stands for the one that would carry it.
    if (empty && message.flows().isEmpty()) {
      throw new CodecException(
          signal.name() + ": " + Framing.COUNT + " is 0, but no proprietary element follows");
    }
    return signal;
  }

  private Signal other(Message message, Role role, boolean toIut) {
    String name = message.name();
    if (message.bits() != null) {
      throw new CodecException("only the air port carries 'bits'");
    }
    if (name == null && message.ss().isEmpty()) {
      return Signal.of(Signal.NO_CARRIER, Fields.NONE);
    }
    Named named = named(message.port(), role, toIut, name == null ? ISI_FACILITY : name);
    return CodecException.in(
        named.name(),
        () -> {
          Fields fields = Values.check(named.shape().fields(), message.fields(), "", false);
          List<Part> found = new ArrayList<>();
          for (String bits : message.ss()) {
            found.addAll(framing(named).decode(bits, toIut ? null : peer(message), ss));
          }
          return new Signal(named.name(), fields, found);
        });
  }

  private static @Nullable Mni peer(Message message) {
    String peer = message.peer();
    try {
      return peer == null ? null : Mni.parse(peer);
    } catch (IllegalArgumentException e) {
      throw new CodecException(
          "peer must be an MNI such as 262-1, not " + Values.shown(String.valueOf(peer)));
    }
  }

  private Named named(Port port, Role role, boolean toIut, String name) {
    return catalogue
        .message(port, role, toIut, name)
        .orElseThrow(
            () ->
                new CodecException(
                    "no message named "
                        + Values.shown(name)
                        + " goes "
                        + (toIut ? "to" : "from")
                        + " a "
                        + role.key()
                        + " at the "
                        + port.key()
                        + " port"
                        + Names.suggestion(name, carrierNames(port, role, toIut))));
  }

  private static IsiFraming framing(Named named) {
    if (named.ss() == null) {
      throw new CodecException("it cannot carry SS PDUs");
    }
    return named.ss();
  }

  private static void checkContent(Port port, boolean hasCarrier, boolean hasParts) {
    if (!hasCarrier && !hasParts) {
      throw new CodecException(
          "the message has neither " + (port == Port.AIR ? "bits" : "a name") + " nor flows");
    }
    if (hasParts && port != Port.AIR && port != Port.ISI) {
      throw new CodecException("the " + port.key() + " port carries no SS PDUs or flows");
    }
  }

  private static boolean uplink(Role role, boolean toIut) {
    return (role == Role.SWMI) == toIut;
  }
}
