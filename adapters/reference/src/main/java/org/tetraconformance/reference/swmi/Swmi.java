package org.tetraconformance.reference.swmi;

import java.util.Optional;
import java.util.function.Function;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Port;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Envelope;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.core.Equipment;
import org.tetraconformance.reference.core.Installed;

/** The reference SwMI. It holds its parts together and sorts what comes in by port. */
public final class Swmi implements Equipment {
  private final Environment environment;
  private final Installed<SwmiService> services = new Installed<>();
  private final Directory directory;
  private final Calls calls;
  private final Channels channels;
  private final Air air;
  private final Isi isi;
  private final SsRouter router;
  private final Mobility mobility;

  public Swmi(Environment environment) {
    this.environment = environment;
    directory = new Directory(environment.setup());
    channels =
        new Channels(
            services,
            environment.setup().settings().integer("traffic_channels", Calls.MAX_IDENTIFIER));
    calls = new Calls(this);
    air = new Air(this);
    isi = new Isi(this);
    router = new SsRouter(this);
    mobility = new Mobility(this);
  }

  /** Adds a service, if the PICS claims {@code <key>.swmi}. It gets the parts of that key. */
  public void install(Service key, Function<Swmi, SwmiService> factory) {
    if (environment.supports(key + ".swmi")) {
      services.add(key, factory.apply(this));
    }
  }

  public Environment environment() {
    return environment;
  }

  public Mni mni() {
    return environment.setup().mni();
  }

  public Installed<SwmiService> services() {
    return services;
  }

  public Directory directory() {
    return directory;
  }

  public Calls calls() {
    return calls;
  }

  public Channels channels() {
    return channels;
  }

  public Air air() {
    return air;
  }

  public Isi isi() {
    return isi;
  }

  SsRouter router() {
    return router;
  }

  /** Sends a named message to the operator. */
  public void report(String name, Fields fields) {
    environment.send(Port.OPERATOR, Signal.of(name, fields), Envelope.PLAIN);
  }

  /**
   * Sends a call unrelated part to a user: in D-FACILITY if it is here, else over the ISI.
   *
   * @return false if there is no way to the user
   */
  public boolean tell(Tsi user, Part part) {
    Optional<Subscriber> here = directory.subscriber(user).filter(Subscriber::isHere);
    if (here.isPresent()) {
      return air.facility(here.get(), part, Envelope.PLAIN);
    }
    Fields routeing = Fields.of("routeing", Isi.TO_TERMINAL).with("destination", user);
    return isi.facility(directory.nextHop(user), part.withRouteing(routeing));
  }

  @Override
  public boolean hears(Message message) {
    return switch (message.port()) {
      case AIR -> directory.sender(message).isPresent();
      case ISI -> message.peer() != null && isi.reaches(Mni.parse(message.peer()));
      case OPERATOR -> true;
      case USER -> false;
    };
  }

  @Override
  public void receive(Message message, Signal signal) {
    if (message.port() == Port.AIR) {
      air.receive(directory.sender(message).orElseThrow(), signal);
    } else if (message.port() == Port.ISI) {
      isi.receive(message.members().mni("peer"), signal);
    } else {
      services.each(service -> service.command(signal));
      switch (signal.name()) {
        case "take channels away" -> channels.resize(-signal.fields().integer("count"));
        case "give channels back" -> channels.resize(signal.fields().integer("count"));
        default -> mobility.command(signal);
      }
    }
  }
}
