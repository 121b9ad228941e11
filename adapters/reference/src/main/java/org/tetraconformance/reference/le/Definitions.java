package org.tetraconformance.reference.le;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.swmi.Group;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Swmi;

/** For which groups and services late entry is defined and active (G.4.2.2.1, G.4.2.3.1). */
final class Definitions {
  private static final String SERVICE = "basic_service_information";
  private static final String ACCEPTED = "accepted";
  private static final Map<String, String> ITEMS =
      Map.of(
          "DEFINE",
          "LE.definition",
          "ACTIVATE",
          "LE.activation",
          "INTERROGATE",
          "LE.interrogation");

  private final Swmi swmi;
  private final Map<Tsi, Definition> byGroup = new HashMap<>();

  private static final class Definition {
    private final Map<Integer, Boolean> byService = new HashMap<>();
    private boolean provided;
    private boolean otherServices;
    private String form = "broadcast";

    void activate(Fields request, boolean active) {
      provided = true;
      if (request.has(SERVICE)) {
        byService.put(request.integer(SERVICE), active);
      } else {
        byService.clear();
        otherServices = active;
      }
    }

    String state() {
      if (!provided) {
        return "not provided";
      }
      return otherServices || byService.containsValue(true) ? "activated" : "deactivated";
    }
  }

  Definitions(Swmi swmi) {
    this.swmi = swmi;
  }

  boolean isActive(Tsi gtsi, int basicService) {
    Definition definition = of(gtsi);
    return definition.byService.getOrDefault(basicService, definition.otherServices);
  }

  void withdraw(Tsi gtsi) {
    byGroup.put(gtsi, new Definition());
  }

  /** Broadcast, acknowledgement or paging. */
  String form(Tsi gtsi) {
    return of(gtsi).form;
  }

  /** Answers DEFINE, ACTIVATE or INTERROGATE; returns false for anything else. */
  boolean manage(Received request) {
    String item = ITEMS.get(request.name());
    if (item == null) {
      return false;
    }
    Fields fields = request.fields();
    String result =
        swmi.environment().supports(item) ? check(request) : "not provided by the network";
    Fields answer = Elements.pick(fields, "group").with("result", result);
    if (result.equals(ACCEPTED)) {
      Definition definition = of(fields.tsi("group"));
      switch (request.name()) {
        case "DEFINE" -> {
          definition.form = fields.text("le_type", definition.form);
          definition.activate(fields, true);
        }
        case "ACTIVATE" -> definition.activate(fields, fields.text("state").equals("activated"));
        default -> answer = answer.with("state", definition.state());
      }
    }
    request.reply(Part.of("LE", request.name() + " ACK", answer));
    return true;
  }

  private String check(Received request) {
    Fields fields = request.fields();
    boolean needsService =
        !request.name().equals("INTERROGATE") && !swmi.environment().supports("LE.all_services");
    if (!fields.has("group") || (needsService && !fields.has(SERVICE))) {
      return "insufficient information";
    }
    Group group = swmi.directory().group(fields.tsi("group")).orElse(null);
    if (group == null) {
      return "invalid GTSI";
    }
    if (fields.has(SERVICE) && Elements.isIndividual(fields)) {
      return "invalid basic service";
    }
    Tsi user = request.source();
    boolean authorized =
        String.valueOf(user).equals(group.settings().get("le_authorized_user"))
            || (request.name().equals("INTERROGATE") && group.members().contains(user));
    return authorized ? ACCEPTED : "not authorized";
  }

  private Definition of(Tsi gtsi) {
    return byGroup.computeIfAbsent(gtsi, this::provision);
  }

  private Definition provision(Tsi gtsi) {
    Optional<Group> group = swmi.directory().group(gtsi);
    Definition definition = new Definition();
    group.ifPresent(known -> definition.form = known.settings().text("le_type", definition.form));
    if (!swmi.environment().supports("LE.per_group")
        || group.filter(known -> known.has(Service.LE)).isPresent()) {
      definition.activate(Fields.NONE, true);
    }
    return definition;
  }
}
