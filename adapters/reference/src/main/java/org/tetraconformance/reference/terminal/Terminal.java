package org.tetraconformance.reference.terminal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Setup;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Envelope;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.core.Equipment;
import org.tetraconformance.reference.core.GenericSs;
import org.tetraconformance.reference.core.Installed;

/** The reference terminal. It finds the call or the service for whatever comes in. */
public final class Terminal implements Equipment {
  private static final int OWN_HOME = 1;

  private static final Set<String> FIRST_ANSWERS =
      Set.of("D-CALL PROCEEDING", "D-ALERT", "D-CONNECT", "D-DISCONNECT", "D-RELEASE");

  private final Environment environment;
  private final Setup.Subscriber profile;
  private final Installed<TerminalService> services = new Installed<>();
  private final Set<Tsi> groups = new LinkedHashSet<>();
  private final List<TerminalCall> calls = new ArrayList<>();
  private Mni network;
  private boolean registered;
  private boolean inCoverage = true;

  public Terminal(Environment environment) {
    this.environment = environment;
    Setup setup = environment.setup();
    profile = setup.subscribers().get(0);
    network = setup.mni();
    registered = profile.registered();
    setup.groups().stream()
        .filter(group -> group.members().contains(profile.itsi()))
        .forEach(group -> groups.add(group.gtsi()));
  }

  /** Adds a service, if the PICS claims {@code <key>.terminal}. It gets the parts of that key. */
  public void install(Service key, Function<Terminal, TerminalService> factory) {
    if (environment.supports(key + ".terminal")) {
      services.add(key, factory.apply(this));
    }
  }

  public Environment environment() {
    return environment;
  }

  public Installed<TerminalService> services() {
    return services;
  }

  /** Its subscriber as the test set it up, with services and settings. */
  public Setup.Subscriber profile() {
    return profile;
  }

  public Tsi itsi() {
    return profile.itsi();
  }

  /** The SwMI that serves it now. */
  public Mni network() {
    return network;
  }

  /** The groups whose address it listens to; services may change the set. */
  public Set<Tsi> groups() {
    return groups;
  }

  /** Whether it is registered and in coverage. */
  public boolean isInService() {
    return registered && inCoverage;
  }

  /** Oldest first. */
  public List<TerminalCall> calls() {
    return List.copyOf(calls);
  }

  public Optional<TerminalCall> call(int identifier) {
    return calls.stream().filter(call -> Objects.equals(call.identifier(), identifier)).findFirst();
  }

  /** Sends a PDU, if the terminal is in service. */
  public void send(Signal pdu, Envelope envelope) {
    if (isInService()) {
      Mni home = itsi().mni().equals(network) ? null : itsi().mni();
      environment.send(
          Port.AIR, pdu, envelope.and(message -> message.withAddress(itsi().ssi()).withMni(home)));
    }
  }

  /** Sends a call unrelated part with the routeing that it has. */
  public void facility(Part part) {
    send(Signal.of("U-FACILITY", Fields.NONE).with(part), Envelope.PLAIN);
  }

  /** Sends a call unrelated part to the terminal's home SwMI. */
  public void facilityToHome(Part part) {
    facility(part.withRouteing(Fields.of("routeing", OWN_HOME)));
  }

  /** Gives the user a primitive. */
  public void indicate(String name, Fields fields) {
    environment.send(Port.USER, Signal.of(name, fields), Envelope.PLAIN);
  }

  /** Takes on a call that begins with neither U-SETUP nor D-SETUP. */
  public void add(TerminalCall call) {
    calls.add(call);
  }

  void remove(TerminalCall call) {
    calls.remove(call);
  }

  @Override
  public boolean hears(Message message) {
    if (message.port() != Port.AIR) {
      return message.port() != Port.ISI;
    }
    boolean own =
        !message.group()
            && (message.address() == null || Objects.equals(message.address(), itsi().ssi()));
    return isInService() && (own || groupOf(message) != null);
  }

  @Override
  public void receive(Message message, Signal signal) {
    switch (message.port()) {
      case AIR -> fromSwmi(signal, groupOf(message));
      case USER -> fromUser(signal);
      default -> fromOperator(signal);
    }
  }

  private @Nullable Tsi groupOf(Message message) {
    return groups.stream()
        .filter(group -> message.group() && Objects.equals(message.address(), group.ssi()))
        .findFirst()
        .orElse(null);
  }

  private void fromSwmi(Signal pdu, @Nullable Tsi group) {
    TerminalCall call = callOf(pdu, group).orElse(null);
    pdu.parts().forEach(part -> dispatch(new Downlink(this, part, pdu, call, group)));
    if (call != null && calls.contains(call)) {
      services.each(service -> service.receiving(call, pdu));
      call.receive(pdu, group);
    }
  }

  private Optional<TerminalCall> callOf(Signal pdu, @Nullable Tsi group) {
    if (!pdu.fields().has("call_identifier")) {
      return Optional.empty();
    }
    int identifier = pdu.fields().integer("call_identifier");
    Optional<TerminalCall> call = call(identifier);
    if (call.isEmpty() && pdu.name().equals("D-SETUP")) {
      call =
          services
              .first(service -> service.accept(pdu, group == null ? itsi() : group))
              .or(() -> group == null ? Optional.of(new TerminalCall(this)) : Optional.empty());
      call.ifPresent(calls::add);
    } else if (call.isEmpty() && group == null && FIRST_ANSWERS.contains(pdu.name())) {
      call = calls.stream().filter(dialled -> dialled.identifier() == null).findFirst();
    }
    call.ifPresent(found -> found.setIdentifier(identifier));
    return call;
  }

  private void dispatch(Downlink downlink) {
    List<TerminalService> concerned = services.concernedBy(downlink.part());
    if (GenericSs.isRefusal(downlink.part())) {
      concerned.forEach(service -> service.refused(downlink));
    } else if (concerned.stream().noneMatch(service -> service.receive(downlink))
        && downlink.group() == null) {
      GenericSs.refusal(downlink.part(), environment).ifPresent(downlink::reply);
    }
  }

  private void fromUser(Signal primitive) {
    if (services.any(service -> service.intercept(primitive))) {
      return;
    }
    services.each(service -> service.request(primitive));
    if (primitive.name().equals("TNCC-SETUP request")) {
      dial(primitive);
    } else if (primitive.fields().has("call")) {
      call(primitive.fields().integer("call")).ifPresent(call -> call.request(primitive));
    }
  }

  private void dial(Signal setup) {
    Tsi called = setup.fields().tsi("called_party");
    TerminalCall call =
        services
            .first(service -> service.accept(setup, called))
            .orElseGet(() -> new TerminalCall(this));
    calls.add(call);
    call.request(setup);
  }

  private void fromOperator(Signal command) {
    switch (command.name()) {
      case "register" -> registered = true;
      case "deregister" -> registered = false;
      case "lose coverage" -> inCoverage = false;
      case "regain coverage" -> inCoverage = true;
      case "migrate" -> network = command.fields().mni("to");
      default -> {}
    }
    if (!isInService()) {
      calls().forEach(call -> call.end(Cause.UNSPECIFIED.code()));
    }
    services.each(service -> service.command(command));
  }
}
