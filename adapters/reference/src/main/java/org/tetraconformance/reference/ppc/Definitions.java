package org.tetraconformance.reference.ppc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Group;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;

/** FE21: who may use which priority, and its definition, withdrawal and interrogation (5.3.2). */
final class Definitions {
  private static final int ACCEPTED = 0;
  private static final int INTERROGATED_NOT_REACHED = 1;
  private static final int NOT_REACHED = 2;
  private static final int NOT_DEFINED = 2;
  private static final int NOT_AUTHORIZED = 4;
  private static final int UNKNOWN_IDENTITY = 5;
  private static final int INVALID = 6;
  private static final int LONGEST_LIST = 14;
  private static final int ORDINARY = Elements.PRE_EMPTIVE - 1;
  private static final List<String> BASIC_SERVICES = List.of("all", "speech", "data");
  private static final String INTERROGATED = "result_for_interrogation";
  private static final String ACTIVATION = "activation";
  private static final String DEFINITIONS = "definitions";
  private static final String DELIVERY = "delivery";
  private static final String ACKNOWLEDGEMENT = "acknowledgement";
  private static final String PRIORITY = "priority";
  private static final String NON_MEMBER = "non_member_priority";
  private static final String BASIC_SERVICE = "basic_service";

  private final Swmi swmi;

  /** The last DEFINE for each party; without fields once that has been undone. */
  private final Map<Tsi, Fields> defined = new HashMap<>();

  private final Set<Tsi> unreached = new HashSet<>();

  Definitions(Swmi swmi) {
    this.swmi = swmi;
  }

  boolean receive(Received received) {
    Tsi sender = received.source();
    if (sender == null) {
      return false;
    }
    Fields request = received.fields();
    return switch (received.name()) {
      case "DEFINE" ->
          supports("definition")
              && manage(received, sender, "result_for_definition", party -> define(party, request));
      case "WITHDRAW" ->
          supports("definition")
              && manage(
                  received, sender, "result_for_withdrawal", party -> withdraw(party, request));
      case "INTERROGATE" ->
          supports("interrogation")
              && answer(received, INTERROGATED, party -> interrogate(sender, party));
      case "ASSIGN ACK" -> {
        if (request.integer("result_for_definition") != ACCEPTED) {
          unreached.add(sender);
        }
        yield true;
      }
      case "REMOVE ACK" -> true;
      default -> false;
    };
  }

  /** The highest priority that the caller may use in a call (5.3.3.1). */
  int highest(Call call) {
    return swmi.directory()
        .group(call.called())
        .flatMap(
            group ->
                definition(group.gtsi(), call)
                    .flatMap(
                        definition ->
                            group.members().contains(call.calling())
                                ? Optional.of(definition.integer(PRIORITY))
                                : Optional.of(definition)
                                    .filter(found -> found.has(NON_MEMBER))
                                    .map(found -> found.integer(NON_MEMBER))))
        .or(() -> definition(call.calling(), call).map(definition -> definition.integer(PRIORITY)))
        .orElse(ORDINARY);
  }

  private Optional<Fields> definition(Tsi party, Call call) {
    int service = BASIC_SERVICES.indexOf(Elements.basicService(call.request().elements()));
    return of(party).list(DEFINITIONS, Fields.class).stream()
        .filter(
            definition ->
                definition.integer(BASIC_SERVICE) == 0
                    || definition.integer(BASIC_SERVICE) == service)
        .findFirst();
  }

  private Fields of(Tsi party) {
    Fields settings = swmi.directory().settings(party);
    Fields provision =
        Fields.of(BASIC_SERVICE, BASIC_SERVICES.indexOf(settings.text("ppc_basic_service", "all")))
            .with(PRIORITY, settings.integer("ppc_priority", 15));
    return defined.getOrDefault(
        party,
        swmi.directory().provides(party, Service.PPC)
            ? Fields.of(DEFINITIONS, List.of(provision))
                .with(ACTIVATION, "activated")
                .with(DELIVERY, "not delivered")
                .with(ACKNOWLEDGEMENT, "not requested")
            : Fields.NONE);
  }

  /** Sends one answer for each outcome (EN 300 392-9, 8.3.2). */
  private boolean answer(Received received, String result, Function<Tsi, Fields> outcome) {
    List<Tsi> named = Subscribers.read(received.fields(), swmi.mni());
    boolean range = Subscribers.isRange(received.fields());
    if (named.isEmpty() || (named.size() > 1 && !supports("lists"))) {
      return false;
    }
    Fields unknown = Fields.of(result, UNKNOWN_IDENTITY);
    Map<Fields, List<Tsi>> outcomes =
        (range ? within(named) : named)
            .stream()
                .collect(
                    Collectors.groupingBy(
                        party -> swmi.directory().knows(party) ? outcome.apply(party) : unknown,
                        LinkedHashMap::new,
                        Collectors.toList()));
    if (outcomes.size() <= 1) {
      reply(
          received,
          outcomes.keySet().stream().findFirst().orElse(unknown),
          Subscribers.write(named, range));
      return true;
    }
    outcomes.forEach(
        (fields, parties) -> {
          for (int from = 0; from < parties.size(); from += LONGEST_LIST) {
            List<Tsi> some = parties.subList(from, Math.min(parties.size(), from + LONGEST_LIST));
            reply(received, fields, Subscribers.write(some, false));
          }
        });
    return true;
  }

  private static void reply(Received received, Fields outcome, Fields subscribers) {
    Fields fields = Elements.pick(received.fields(), ACTIVATION).with(outcome).with(subscribers);
    received.reply(Part.of("PPC", received.name() + " ACK", fields));
  }

  /** The known parties of a range. */
  private List<Tsi> within(List<Tsi> bounds) {
    Tsi low = bounds.get(0);
    return Stream.concat(
            swmi.directory().subscribers().stream().map(Subscriber::itsi),
            swmi.directory().groups().stream().map(Group::gtsi))
        .filter(
            party ->
                party.mni().equals(low.mni())
                    && low.ssi() <= party.ssi()
                    && party.ssi() <= bounds.get(1).ssi())
        .toList();
  }

  private boolean manage(Received received, Tsi sender, String result, ToIntFunction<Tsi> action) {
    return answer(
        received,
        result,
        party ->
            Fields.of(
                result, isAuthorized(sender, party) ? action.applyAsInt(party) : NOT_AUTHORIZED));
  }

  private int define(Tsi party, Fields request) {
    List<Fields> definitions = request.list(DEFINITIONS, Fields.class);
    if (definitions.isEmpty()
        || definitions.size() > 2
        || definitions.stream()
            .anyMatch(
                one ->
                    one.integer(BASIC_SERVICE) >= BASIC_SERVICES.size()
                        || one.integer(PRIORITY) <= ORDINARY)) {
      return INVALID;
    }
    List<Fields> assignments = definitions.stream().map(one -> one.with(NON_MEMBER, null)).toList();
    defined.put(
        party,
        request.text(ACTIVATION).equals("activated")
            ? Elements.pick(request, ACTIVATION, DELIVERY, ACKNOWLEDGEMENT)
                .with(DEFINITIONS, supports("non_member") ? definitions : assignments)
            : Fields.NONE);
    return deliver(
        party,
        request,
        Part.of(
            "PPC",
            "ASSIGN",
            Elements.pick(request, ACTIVATION, ACKNOWLEDGEMENT).with("assignments", assignments)));
  }

  private int withdraw(Tsi party, Fields request) {
    defined.put(party, Fields.NONE);
    return deliver(
        party, request, Part.of("PPC", "REMOVE", Elements.pick(request, ACKNOWLEDGEMENT)));
  }

  private int deliver(Tsi party, Fields request, Part part) {
    unreached.remove(party);
    if (!request.text(DELIVERY).equals("delivered") || !supports("distribution")) {
      return ACCEPTED;
    }
    if (swmi.directory().group(party).isPresent()) {
      swmi.air().facilityToGroup(party, part);
    } else if (!swmi.tell(party, part)) {
      unreached.add(party);
      return NOT_REACHED;
    }
    return ACCEPTED;
  }

  private Fields interrogate(Tsi sender, Tsi party) {

    boolean own =
        sender.equals(party)
            || swmi.directory()
                .group(party)
                .filter(group -> group.members().contains(sender))
                .isPresent();
    if (!own && !isAuthorized(sender, party)) {
      return Fields.of(INTERROGATED, NOT_AUTHORIZED);
    }
    Fields definition = of(party);
    return definition.isEmpty()
        ? Fields.of(INTERROGATED, NOT_DEFINED)
        : definition.with(
            INTERROGATED, unreached.contains(party) ? INTERROGATED_NOT_REACHED : ACCEPTED);
  }

  private boolean isAuthorized(Tsi sender, Tsi party) {
    return swmi.directory()
        .settings(sender)
        .list("ppc_authority", String.class)
        .contains(party.toString());
  }

  private boolean supports(String option) {
    return swmi.environment().supports("PPC." + option);
  }
}
