package org.tetraconformance.codec;

import static org.tetraconformance.codec.FieldSchema.array;
import static org.tetraconformance.codec.FieldSchema.constant;
import static org.tetraconformance.codec.FieldSchema.count;
import static org.tetraconformance.codec.FieldSchema.mni;
import static org.tetraconformance.codec.FieldSchema.object;
import static org.tetraconformance.codec.FieldSchema.type;
import static org.tetraconformance.codec.FieldSchema.words;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tetraconformance.api.Clock;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;

/** The JSON Schema of one frame of the bridge protocol, made from the catalogue. */
public final class BridgeSchema {
  private static final List<String> FRAMES =
      List.of("hello", "reset", "ready", "refused", "advance", "idle", "message");

  private final Signals signals;

  private BridgeSchema(Signals signals) {
    this.signals = signals;
  }

  public static Fields of(Signals signals) {
    return Fields.of("$schema", "https://json-schema.org/draft/2020-12/schema")
        .with("title", "tetra-conformance bridge protocol, version 1")
        .with(
            "description",
            "One frame: a JSON object on a line of its own. Readers ignore unknown members.")
        .with("oneOf", FRAMES.stream().map(BridgeSchema::ref).toList())
        .with("$defs", new BridgeSchema(signals).definitions());
  }

  private Fields definitions() {
    Fields token = Fields.of("token", type("integer", "Pairs a reset with its answer."));
    Fields hello =
        Fields.of("protocol", constant(1))
            .with("name", type("string", "The product. Only the IUT sends it."))
            .with("version", type("string", "The product's version. Only the IUT sends it."))
            .with(
                "clock",
                words("How the IUT's time moves. The IUT must send it.", List.of(Clock.values())));
    Fields reset =
        token
            .with("test", type("string", "The test id."))
            .with("role", words("What the IUT is in this test.", List.of(Role.values())))
            .with("setup", ref("setup"));
    Fields opening =
        frame("hello", "Opens a connection; the IUT answers in kind.", hello, "protocol")
            .fields("hello")
            .with("dependentRequired", Fields.of("name", List.of("clock")));
    return Fields.of("hello", opening)
        .with(frame("reset", "The suite starts a test.", reset, "token", "test", "role", "setup"))
        .with(frame("ready", "The IUT has taken the set-up. Its time is 0.", token, "token"))
        .with(
            frame(
                "refused",
                "The IUT cannot take the set-up.",
                token.with("reason", type("string", "Why.")),
                "token"))
        .with(
            frame(
                "advance",
                "The suite lets a virtual clock run.",
                Fields.of("until", count("The limit in ms.")),
                "until"))
        .with(
            frame(
                "idle",
                "The IUT has stopped its virtual clock.",
                Fields.of("at", count("Where, in ms.")),
                "at"))
        .with("message", message())
        .with("flow", flow())
        .with("setup", setup());
  }

  private static Fields frame(String name, String about, Fields members, String... required) {
    String[] all = Stream.concat(Stream.of("type"), Stream.of(required)).toArray(String[]::new);
    return Fields.of(name, object(about, Fields.of("type", constant(name)).with(members), all));
  }

  private Fields message() {
    Fields members =
        Fields.of("port", words("Where it crosses the IUT's boundary.", List.of(Port.values())))
            .with("at", count("When the IUT sent it, in ms since ready. A virtual clock needs it."))
            .with("address", ssi("The SSI of the terminal, or of the group."))
            .with("group", type("boolean", "Whether the address is a group's."))
            .with("mni", mni("The home network of a visitor's address."))
            .with("cell", count("The cell."))
            .with(
                "channel",
                words("Where the PDU sends the terminal.", List.of("traffic", "control")))
            .with("ack", type("integer", "The sender's number for a layer 2 acknowledgement."))
            .with("bits", FieldSchema.bits("One CMCE PDU, from its PDU type on."))
            .with("peer", mni("The SwMI or gateway at the other end of the ISI."))
            .with(
                "name", type("string", "A basic call flow, primitive, command or delivery report."))
            .with("fields", type("object", "The fields of the named message."))
            .with("ss", array("ANF-ISISS PDUs.", FieldSchema.bits("")))
            .with("flows", array("SS information that has no bit coding.", ref("flow")));
    Fields air = Fields.of("port", constant(Port.AIR));
    List<Fields> forms = new ArrayList<>();
    forms.add(object("A CMCE PDU.", air, "bits").with("not", required("name")));
    forms.add(
        object(
                "Flows without a carrier.",
                Fields.of("port", words("", List.of(Port.AIR, Port.ISI))),
                "flows")
            .with("not", required("name")));
    forms.add(
        object(
            "Layer 2's answer.",
            air.with("name", words("", List.of(Message.DELIVERED, Message.UNDELIVERED))),
            "name",
            "ack"));
    for (Catalogue.Named named : signals.catalogue().messages()) {
      Fields fixed = Fields.of("port", constant(named.port())).with("name", constant(named.name()));
      forms.add(
          form(named.about(), fixed, named.shape())
              .with("title", named.name())
              .with("x-roles", named.roles())
              .with("x-direction", named.direction()));
    }
    return frame("message", "A message at a port, in either direction.", members, "port")
        .fields("message")
        .with(
            "allOf",
            List.of(
                onlyAt(Port.AIR, "bits"),
                onlyAt(Port.ISI, "ss"),
                neededAt(Port.AIR, "address"),
                neededAt(Port.ISI, "peer")))
        .with("anyOf", forms);
  }

  private static Fields onlyAt(Port port, String member) {
    return Fields.of("if", required(member)).with("then", at(port));
  }

  private static Fields neededAt(Port port, String member) {
    return Fields.of("if", at(port)).with("then", required(member));
  }

  private static Fields at(Port port) {
    return Fields.of("properties", Fields.of("port", constant(port)));
  }

  private static Fields required(String member) {
    return Fields.of("required", List.of(member));
  }

  private Fields flow() {
    Fields routeing =
        FieldSchema.of(
            "On the uplink and the ISI, what would frame it as an SS PDU (EN 300 392-9). Default: routeing 0.",
            signals.routeing().fields());
    List<Fields> forms = new ArrayList<>();
    for (Catalogue.InformationFlow flow : signals.uncodedFlows()) {
      Fields fixed =
          Fields.of("service", constant(flow.service())).with("name", constant(flow.name()));
      forms.add(
          form(flow.about(), fixed, flow.shape())
              .with("title", flow.service() + " " + flow.name()));
    }
    return forms.isEmpty()
        ? Fields.of("not", Fields.NONE)
        : Fields.of("anyOf", forms).with("properties", Fields.of("routeing", routeing));
  }

  private static Fields form(String about, Fields fixed, Shape shape) {
    List<String> required = new ArrayList<>(fixed.names());
    if (shape.fields().values().stream().anyMatch(field -> !field.optional())) {
      required.add("fields");
    }
    return object(
        about,
        fixed.with("fields", FieldSchema.of("", shape.fields())),
        required.toArray(String[]::new));
  }

  private Fields setup() {
    Fields party = Fields.of("party", type("string", "Its name in the test."));
    Fields identity =
        party
            .with("ssi", ssi("Its short identity."))
            .with("mni", mni("Its home network."))
            .with(
                "services",
                array(
                    "The services provided to it.",
                    words("", Stream.of(Service.values()).map(Service::name).toList())));
    Fields subscriber =
        identity
            .with(
                "location",
                mni("Where it is, or last was, registered. Default: the IUT's network."))
            .with("registered", type("boolean", "Default true."))
            .with(settings(Scope.SUBSCRIBER));
    Fields group =
        identity
            .with("members", array("The attached users.", FieldSchema.tsi("")))
            .with(settings(Scope.GROUP));
    Fields peer =
        party
            .with("mni", mni("Its network."))
            .with("gateway", type("boolean", "Whether it leads to a public network."))
            .with(settings(Scope.PEER));
    return object(
        "The state in which a test starts.",
        Fields.of(
                "mni",
                mni(
                    "The network of a SwMI under test, or the one that serves a terminal under"
                        + " test."))
            .with(
                "date",
                type("string", "The calendar time at time 0, as 2030-06-15T10:20:00.")
                    .with("pattern", "^[0-9]{4}(-[0-9]{2}){2}T[0-9]{2}(:[0-9]{2}){2}$"))
            .with(
                "subscribers",
                array(
                    "The users. A terminal under test is the first.",
                    object("", subscriber, "party", "ssi", "mni")))
            .with("groups", array("The groups.", object("", group, "party", "ssi", "mni")))
            .with("peers", array("Other SwMIs and gateways.", object("", peer, "party", "mni")))
            .with(settings(Scope.IUT)),
        "mni",
        "date");
  }

  private Fields settings(Scope scope) {
    return Fields.of(
        "settings",
        FieldSchema.of("An absent setting has its default.", signals.settings(scope).fields()));
  }

  private static Fields ssi(String about) {
    return count(about).with("maximum", Tsi.MAX_SSI);
  }

  private static Fields ref(String name) {
    return Fields.of("$ref", "#/$defs/" + name);
  }
}
