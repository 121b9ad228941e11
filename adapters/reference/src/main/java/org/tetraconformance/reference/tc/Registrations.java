package org.tetraconformance.reference.tc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** Who may invoke transfer of control, and for which basic services (J.4.2.1, J.4.2.2.1). */
final class Registrations implements SwmiService {
  private static final String SERVICE = "basic_service_information";
  private static final String SERVICES = "basic_services";

  private final Swmi swmi;

  /** An empty list stands for all multipoint calls. */
  private final Map<Tsi, List<Long>> users = new HashMap<>();

  Registrations(Swmi swmi) {
    this.swmi = swmi;
    for (Subscriber user : swmi.directory().subscribers()) {
      if (user.has(Service.TC) || swmi.environment().supports("TC.general")) {
        users.put(user.itsi(), user.settings().list("tc_basic_services", Long.class));
      }
    }
  }

  boolean has(Tsi user) {
    return users.containsKey(user);
  }

  boolean covers(Tsi user, long basicService) {
    List<Long> services = users.getOrDefault(user, List.of());
    return isApplicable(basicService) && (services.isEmpty() || services.contains(basicService));
  }

  @Override
  public boolean receive(Received received) {
    if (!received.name().equals("INTERROGATE")) {
      return false;
    }
    received.reply(Part.of("TC", "INTERROGATE ACK", interrogate(received.fields())));
    return true;
  }

  @Override
  public void command(Signal command) {
    Fields fields = command.fields();
    if (command.name().equals("withdraw TC")) {
      users.remove(fields.tsi("user"));
    } else if (command.name().equals("register for TC")) {
      swmi.report(
          "TC registration result",
          Fields.of("result", register(fields.tsi("user"), fields.list(SERVICES, Long.class))));
    }
  }

  private String register(Tsi user, List<Long> services) {
    if (swmi.directory().subscriber(user).isEmpty()) {
      return "identity not allowed";
    }
    if (!services.stream().allMatch(Registrations::isApplicable)) {
      return "basic service not allowed";
    }
    users.put(user, services);
    return "accepted";
  }

  private Fields interrogate(Fields request) {
    if (!request.has("number")) {
      return Fields.of("result", "insufficient information");
    }
    Tsi user = request.tsi("number");
    if (!has(user)) {
      return Fields.of("result", "not subscribed");
    }
    if (request.has(SERVICE) && !covers(user, request.number(SERVICE))) {
      return Fields.of("result", "basic service not subscribed");
    }
    return Fields.of("result", "accepted").with("can_invoke", true).with(SERVICES, users.get(user));
  }

  /** Group calls and acknowledged group calls (J.4.1.2). */
  private static boolean isApplicable(long basicService) {
    long kind = basicService & 0b1100;
    return kind == 4 || kind == 8;
  }
}
