package org.tetraconformance.api;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One message at a port: the members of the bridge protocol's {@code message} frame. Immutable;
 * each {@code with} method returns a copy.
 */
public final class Message {
  /** The name of the answer to a message that asked for a layer 2 acknowledgement. */
  public static final String DELIVERED = "delivered";

  /** The name of the answer when layer 2 has given up. */
  public static final String UNDELIVERED = "undelivered";

  private static final List<String> TEXTS = List.of("bits", "name", "peer", "mni", "channel");
  private static final List<String> INTEGERS = List.of("address", "cell");
  private static final List<String> NUMBERS = List.of("ack", "at");

  private final Port port;
  private final Fields members;

  private Message(Port port, Fields members) {
    this.port = port;
    this.members = members;
  }

  /** An empty message at a port. */
  public static Message on(Port port) {
    return new Message(port, Fields.of("port", port));
  }

  /** A CMCE PDU to or from a terminal. */
  public static Message air(int address, String bits) {
    return on(Port.AIR).withAddress(address).withBits(bits);
  }

  /** A basic call flow, service primitive or operator command. */
  public static Message named(Port port, String name, Fields fields) {
    return on(port).with("name", name).with("fields", fields);
  }

  /**
   * Reads a frame's members, dropping unknown ones.
   *
   * @throws IllegalArgumentException naming a member that is missing or of the wrong type
   */
  public static Message of(Fields frame) {
    String key = frame.text("port");
    Port port =
        Keyed.find(Port.class, key)
            .orElseThrow(() -> new IllegalArgumentException("unknown port '" + key + "'"));
    Fields.Builder known = new Fields.Builder().put("port", key);
    for (String name : INTEGERS) {
      known.put(name, frame.has(name) ? frame.integer(name) : null);
    }
    known.put("group", frame.flag("group", false) ? true : null);
    for (String name : TEXTS) {
      known.put(name, frame.has(name) ? frame.text(name) : null);
    }
    known.put("fields", frame.has("fields") ? frame.fields("fields") : null);
    for (String name : NUMBERS) {
      known.put(name, frame.has(name) ? frame.number(name) : null);
    }
    return new Message(port, known.build())
        .withFlows(flows(frame))
        .withSs(frame.list("ss", String.class));
  }

  /** The members of this message's frame, less {@code type}. */
  public Fields members() {
    return members;
  }

  public Port port() {
    return port;
  }

  /** The SSI of the terminal, or of the group if {@link #group}. */
  public @Nullable Integer address() {
    return members.has("address") ? members.integer("address") : null;
  }

  public boolean group() {
    return members.flag("group", false);
  }

  /** One CMCE PDU from its PDU type on, as {@code 0} and {@code 1} characters. */
  public @Nullable String bits() {
    return (String) members.get("bits");
  }

  public @Nullable String name() {
    return (String) members.get("name");
  }

  public Fields fields() {
    return members.fields("fields");
  }

  public List<Flow> flows() {
    return flows(members);
  }

  private static List<Flow> flows(Fields frame) {
    if (!frame.has("flows")) {
      return List.of();
    }
    List<Flow> flows = new ArrayList<>();
    for (Fields flow : frame.list("flows", Fields.class)) {
      flows.add(Flow.of(flow));
    }
    return List.copyOf(flows);
  }

  /** The ANF-ISISS PDUs of an ISI message, as bits. */
  public List<String> ss() {
    return members.list("ss", String.class);
  }

  /** The MNI of the SwMI or gateway at the other end of the ISI. */
  public @Nullable String peer() {
    return (String) members.get("peer");
  }

  /** The home network of {@link #address}, if it is a visitor's. */
  public @Nullable String mni() {
    return (String) members.get("mni");
  }

  public @Nullable Integer cell() {
    return members.has("cell") ? members.integer("cell") : null;
  }

  /** {@code traffic} or {@code control}, when the PDU sends the terminal there. */
  public @Nullable String channel() {
    return (String) members.get("channel");
  }

  /** The sender's number for the layer 2 acknowledgement that it wants. */
  public @Nullable Long ack() {
    return (Long) members.get("ack");
  }

  /** When the IUT sent this, in milliseconds since the reset. */
  public @Nullable Long at() {
    return (Long) members.get("at");
  }

  /** Whether this is layer 2's answer to an earlier message, and no message in its own right. */
  public boolean isDeliveryReport() {
    return port == Port.AIR && (DELIVERED.equals(name()) || UNDELIVERED.equals(name()));
  }

  /** Layer 2's answer to this message. */
  public Message deliveryReport(boolean delivered) {
    return on(Port.AIR)
        .with("address", address())
        .with("mni", mni())
        .with("name", delivered ? DELIVERED : UNDELIVERED)
        .withAck(ack());
  }

  public Message withAddress(int address) {
    return with("address", address);
  }

  public Message withGroup(boolean group) {
    return with("group", group ? true : null);
  }

  public Message withBits(@Nullable String bits) {
    return with("bits", bits);
  }

  public Message withFields(Fields fields) {
    return with("fields", fields);
  }

  public Message withFlows(List<Flow> flows) {
    List<Fields> all = new ArrayList<>();
    for (Flow flow : flows) {
      all.add(flow.members());
    }
    return with("flows", all.isEmpty() ? null : all);
  }

  public Message withSs(List<String> ss) {
    return with("ss", ss.isEmpty() ? null : ss);
  }

  public Message withPeer(Mni peer) {
    return with("peer", peer);
  }

  public Message withMni(@Nullable Mni mni) {
    return with("mni", mni);
  }

  public Message withCell(@Nullable Integer cell) {
    return with("cell", cell);
  }

  public Message withChannel(@Nullable String channel) {
    return with("channel", channel);
  }

  public Message withAck(@Nullable Long ack) {
    return with("ack", ack);
  }

  public Message withAt(@Nullable Long at) {
    return with("at", at);
  }

  private Message with(String member, @Nullable Object value) {
    return value == null && !members.has(member)
        ? this
        : new Message(port, members.with(member, value));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Message message && members.equals(message.members);
  }

  @Override
  public int hashCode() {
    return members.hashCode();
  }

  @Override
  public String toString() {
    return members.toString();
  }
}
