package org.tetraconformance.reference.cad;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.swmi.Call;

/** One provided condition under which calls need a dispatcher's authority (F.4.2.1). */
final class Restriction {
  static final String SERVICE = "basic_service_information";

  private final Tsi servedUser;
  private final Fields terms;
  private final Map<Long, Boolean> activeByService = new HashMap<>();
  private boolean active;

  Restriction(Tsi servedUser, Fields terms, boolean active) {
    this.servedUser = servedUser;
    this.terms = terms;
    this.active = active;
  }

  Tsi servedUser() {
    return servedUser;
  }

  Tsi dispatcher() {
    return terms.has("dispatcher") ? terms.tsi("dispatcher") : servedUser;
  }

  String condition() {
    return terms.text("condition");
  }

  /** The address or gateway, and the basic services. */
  Fields summary() {
    return Elements.pick(terms, "address", "gateway", "basic_services");
  }

  boolean catches(Call call) {
    Fields setup = call.request().elements();
    Tsi party = condition().equals("destination") ? call.called() : call.calling();
    boolean named =
        terms.has("gateway")
            ? party.mni().equals(terms.mni("gateway"))
            : party.equals(terms.tsi("address"));
    boolean inArea =
        !condition().equals("area")
            || terms.list("areas", Long.class).contains((long) setup.integer("area_selection", 0));
    return named && inArea && covers(setup) && isActiveFor(setup);
  }

  /** Whether a management request means this restriction, whatever basic service it names. */
  boolean isNamedBy(Fields request) {
    return Elements.pick(request, "address", "gateway")
            .equals(Elements.pick(terms, "address", "gateway"))
        && request.text("condition", condition()).equals(condition());
  }

  /** Whether it applies to the basic service, if any, of a request or set-up. */
  boolean covers(Fields request) {
    List<Long> services = terms.list("basic_services", Long.class);
    return services.isEmpty()
        || !request.has(SERVICE)
        || services.contains(request.number(SERVICE));
  }

  boolean isActiveFor(Fields request) {
    return request.has(SERVICE)
        ? activeByService.getOrDefault(request.number(SERVICE), active)
        : active || activeByService.containsValue(true);
  }

  void setActiveFor(Fields request, boolean on) {
    if (request.has(SERVICE)) {
      activeByService.put(request.number(SERVICE), on);
    } else {
      activeByService.clear();
      active = on;
    }
  }
}
