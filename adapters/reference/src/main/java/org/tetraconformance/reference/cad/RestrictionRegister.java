package org.tetraconformance.reference.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/**
 * The SwMI's record of restrictions: provision, activation and interrogation (F.4.2.1, F.4.2.2.1).
 */
public final class RestrictionRegister implements SwmiService {
  private static final String ADDRESS = "address";
  private static final String GATEWAY = "gateway";

  private final Swmi swmi;
  private final Environment environment;
  private final List<Restriction> restrictions = new ArrayList<>();

  public RestrictionRegister(Swmi swmi) {
    this.swmi = swmi;
    environment = swmi.environment();
    for (Subscriber user : swmi.directory().subscribers()) {
      for (Fields terms : user.settings().list("cad_restrictions", Fields.class)) {
        restrictions.add(new Restriction(user.itsi(), terms, terms.flag("activated", true)));
      }
    }
  }

  /** The active restrictions that apply to a call as it now stands. */
  List<Restriction> catching(Call call) {
    return restrictions.stream().filter(restriction -> restriction.catches(call)).toList();
  }

  @Override
  public void command(Signal command) {
    Fields fields = command.fields();
    switch (command.name()) {
      case "provide CAD" -> provide(fields.tsi("served_user"), fields);
      case "withdraw CAD" -> restrictions.removeAll(providedTo(fields.tsi("served_user")));
      case "deactivate CAD" -> {
        providedTo(fields.tsi("served_user")).forEach(own -> own.setActiveFor(Fields.NONE, false));
        swmi.tell(
            fields.tsi("served_user"),
            Part.of("CAD", "DEACTIVATED", Fields.of("cause", "operator action")));
      }
      default -> {}
    }
  }

  @Override
  public boolean receive(Received received) {
    String name = received.name();
    boolean switching = name.equals("ACTIVATE") || name.equals("DEACTIVATE");
    if (!switching && !name.equals("INTERROGATE")) {
      return false;
    }
    Fields request = received.fields();
    List<Restriction> named = restrictions.stream().filter(any -> any.isNamedBy(request)).toList();
    List<Restriction> own =
        named.stream().filter(any -> any.servedUser().equals(received.source())).toList();
    List<Restriction> meant = own.stream().filter(any -> any.covers(request)).toList();
    Fields answer = Fields.of("result", "accepted");
    if (switching && !environment.supports("CAD.activation")) {
      answer = rejection("unauthorized user");
    } else if (named.isEmpty()) {
      answer = rejection(faultOf(request).orElse("not subscribed"));
    } else if (meant.isEmpty()) {
      answer = rejection(own.isEmpty() ? "unauthorized user" : "basic service not subscribed");
    } else if (switching) {
      meant.forEach(restriction -> restriction.setActiveFor(request, name.equals("ACTIVATE")));
    } else if (environment.supports("CAD.interrogation_details")) {
      answer =
          answer
              .with(meant.get(0).summary())
              .with("activated", meant.stream().anyMatch(any -> any.isActiveFor(request)));
    }
    received.reply(Part.of("CAD", name + " ACK", answer));
    return true;
  }

  private void provide(Tsi servedUser, Fields terms) {
    Restriction restriction =
        new Restriction(servedUser, terms, environment.supports("CAD.active_on_provision"));
    boolean accepted = faultOf(terms).isEmpty() && hasJurisdiction(servedUser, terms);
    if (accepted) {
      restrictions.add(restriction);
      if (terms.has(ADDRESS) && environment.supports("CAD.restricted_notice")) {
        swmi.tell(
            terms.tsi(ADDRESS),
            Part.of("CAD", "RESTRICTED", Elements.pick(terms, "basic_services")));
      }
    }
    if (environment.supports("CAD.provision_notice")) {
      Fields notice =
          restriction
              .summary()
              .with("condition", restriction.condition())
              .with("result", accepted ? "accepted" : "rejected");
      swmi.tell(servedUser, Part.of("CAD", "PROVISION", notice));
    }
  }

  private boolean hasJurisdiction(Tsi servedUser, Fields terms) {
    return swmi.directory()
        .subscriber(servedUser)
        .map(user -> user.settings().list("cad_jurisdiction", String.class))
        .filter(users -> users.isEmpty() || users.contains(terms.text(ADDRESS, "")))
        .isPresent();
  }

  /** What is wrong with the address or gateway of a request. */
  private Optional<String> faultOf(Fields request) {
    if (request.has(GATEWAY)) {
      return swmi.isi().isGateway(request.mni(GATEWAY))
          ? Optional.empty()
          : Optional.of("invalid gateway");
    }
    if (!request.has(ADDRESS)) {
      return Optional.of("insufficient information");
    }
    Tsi address = request.tsi(ADDRESS);
    if (swmi.directory().subscriber(address).isPresent()
        || swmi.directory().group(address).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        "destination".equals(request.get("condition"))
            ? "invalid destination"
            : "invalid restricted user");
  }

  private List<Restriction> providedTo(Tsi servedUser) {
    return restrictions.stream().filter(any -> any.servedUser().equals(servedUser)).toList();
  }

  private static Fields rejection(String cause) {
    return Fields.of("result", "rejected").with("cause", cause);
  }
}
