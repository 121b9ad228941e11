package org.tetraconformance.reference.dgna;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.swmi.Group;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** The home SwMI's side of the requests of served and authorized users (H.4.2.2.1, H.4.2.3). */
final class GroupManagement implements SwmiService {
  private static final String GROUP = "group";
  private static final String SERVED_USER = "served_user";
  private static final String NOT_SERVED = "not the served user";
  private static final Map<String, String> ITEMS =
      Map.of(
          "DEFINE",
          "DGNA.call_unrelated",
          "MODIFY",
          "DGNA.call_unrelated",
          "DELETE",
          "DGNA.call_unrelated",
          "INTERROGATE",
          "DGNA.interrogation",
          "CANCEL",
          "DGNA.cancellation");

  private final Swmi swmi;
  private final Environment environment;
  private final Numbers numbers;
  private final Composition composition;
  private final Distribution distribution;
  private final Map<Tsi, Boolean> provision = new HashMap<>();

  private record Request(Received received, Subscriber sender, Tsi servedUser) {
    Fields fields() {
      return received.fields();
    }

    void accept(Fields answer) {
      received.reply(Dgna.part(received.name() + " ACK", answer.with("result", Dgna.ACCEPTED)));
    }
  }

  GroupManagement(Swmi swmi, Numbers numbers, Composition composition, Distribution distribution) {
    this.swmi = swmi;
    this.numbers = numbers;
    this.composition = composition;
    this.distribution = distribution;
    environment = swmi.environment();
    swmi.directory()
        .subscribers()
        .forEach(user -> provision.put(user.itsi(), user.has(Service.DGNA)));
  }

  @Override
  public void command(Signal command) {
    if (command.name().equals("set DGNA provision")) {
      provision.put(command.fields().tsi("user"), command.fields().flag("provided", false));
    }
  }

  @Override
  public boolean receive(Received received) {
    String item = ITEMS.get(received.name());
    if (item == null) {
      return false;
    }
    try {
      Refusal.unless(environment.supports(item), Dgna.NOT_PROVIDED);
      Request request = authorize(received);
      switch (received.name()) {
        case "DEFINE" -> define(request);
        case "MODIFY" -> modify(request);
        case "DELETE" -> delete(request);
        case "INTERROGATE" -> interrogate(request);
        default -> distribution.cancel(request.fields().tsi(GROUP), request.servedUser());
      }
    } catch (Refusal refusal) {
      if (!received.name().equals("CANCEL")) {
        received.reply(
            Dgna.part(received.name() + " ACK", Fields.of("result", refusal.getMessage())));
      }
    }
    return true;
  }

  private Request authorize(Received received) throws Refusal {
    Subscriber sender =
        Optional.ofNullable(received.source())
            .flatMap(swmi.directory()::subscriber)
            .filter(Subscriber::isOwn)
            .orElseThrow(() -> new Refusal(NOT_SERVED));
    Tsi served =
        received.fields().has(SERVED_USER) ? received.fields().tsi(SERVED_USER) : sender.itsi();
    if (!served.equals(sender.itsi())) {
      Refusal.unless(
          environment.supports("DGNA.authorized_user")
              && served.toString().equals(sender.settings().get("dgna_authorized_for")),
          "not authorized for the served user");
    }
    Refusal.unless(provision.getOrDefault(served, false), NOT_SERVED);
    return new Request(received, sender, served);
  }

  private void define(Request request) throws Refusal {
    Composition.Members members = composition.of(request.sender(), request.fields());
    Object chosen = environment.supports("DGNA.user_number") ? request.fields().get(GROUP) : null;
    Group number =
        numbers
            .spare(request.servedUser())
            .filter(spare -> chosen == null || chosen.equals(spare.gtsi().toString()))
            .findFirst()
            .orElseThrow(() -> new Refusal("other cause"));
    Tsi sameAs =
        swmi.directory().groups().stream()
            .filter(
                other ->
                    environment.supports("DGNA.duplicate_notification")
                        && other.members().equals(members.users()))
            .map(Group::gtsi)
            .findFirst()
            .orElse(null);
    DynamicGroup group =
        numbers.define(number, request.sender().itsi(), request.fields().get("name"));
    request.accept(Fields.of(GROUP, group.gtsi()).with("same_as", sameAs));
    distribution.change(group, request.sender().itsi(), members, Set.of());
  }

  private void modify(Request request) throws Refusal {
    DynamicGroup group = owned(request);
    Set<Tsi> removed = composition.of(Dgna.identities(request.fields(), "removed")).users();
    if (environment.supports("DGNA.modify_notification")) {
      Part news = Dgna.part("MODIFIED", Fields.of(GROUP, group.gtsi()));
      group.members().stream()
          .filter(member -> !removed.contains(member))
          .forEach(member -> swmi.tell(member, news));
    }
    distribution.change(
        group,
        request.sender().itsi(),
        composition.of(Dgna.identities(request.fields(), "added")),
        removed);
  }

  private void delete(Request request) throws Refusal {
    DynamicGroup group = owned(request);
    numbers.delete(group);
    distribution.dissolve(group, request.sender().itsi());
  }

  private void interrogate(Request request) throws Refusal {
    if (!request.fields().has(GROUP)) {
      request.accept(
          Fields.of("groups", numbers.createdBy(request.sender().itsi(), request.servedUser())));
      return;
    }
    DynamicGroup group = owned(request);
    List<Fields> members =
        group.members().stream()
            .map(
                member ->
                    Fields.of("member", member).with("forwarded", group.told().contains(member)))
            .toList();
    request.accept(
        Fields.of(GROUP, group.gtsi())
            .with("completed", distribution.isComplete(group))
            .with("members", members));
  }

  private DynamicGroup owned(Request request) throws Refusal {
    return numbers.owned(
        request.fields().tsi(GROUP),
        request.servedUser(),
        request.fields().has(SERVED_USER) ? "not authorized for the number" : NOT_SERVED);
  }
}
