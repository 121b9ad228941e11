package org.tetraconformance.reference.levels;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Group;
import org.tetraconformance.reference.swmi.Move;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/**
 * Provision, activation, definition and interrogation in the SwMI (ETR 120 B.4.2, C.4.2, E.4.2).
 */
public abstract class LevelService implements SwmiService {
  private static final String ACCEPTED = "accepted";
  private static final Set<String> REQUESTS = Set.of("ACTIVATE", "DEFINE", "INTERROGATE");

  protected final Swmi swmi;
  private final Scale scale;
  private final Map<Tsi, Levels> changed = new HashMap<>();
  private final Set<Tsi> inactive = new HashSet<>();
  private final Map<Tsi, List<String>> registered = new HashMap<>();

  protected LevelService(Swmi swmi, Scale scale) {
    this.swmi = swmi;
    this.scale = scale;
  }

  @Override
  public boolean receive(Received received) {
    Tsi sender = received.source();
    if (sender == null || !REQUESTS.contains(received.name())) {
      return false;
    }
    Tsi party = received.fields().tsi("party");
    Fields answer = answer(received.name(), received.fields(), sender, party);
    received.reply(part(received.name() + " ACK", answer.with("party", party)));
    return true;
  }

  @Override
  public void moved(Subscriber user, Move move) {
    if (move == Move.MIGRATED_IN) {
      download(user.itsi(), user.itsi());
    }
  }

  @Override
  public void assigned(Tsi group, Tsi by, Set<Tsi> members) {
    changed.compute(group, (same, earlier) -> provided(by).orElse(null));
    members.forEach(member -> download(group, member));
  }

  /** What applies to a party in a call, if the service is provided and active for it. */
  protected final Optional<Levels> levels(Tsi party, Call call) {
    return provided(party)
        .filter(
            levels ->
                !inactive.contains(party)
                    && levels.covers(Elements.basicService(call.request().elements())));
  }

  /** The levels of the called group, if the caller is a member. */
  protected final Optional<Levels> groupLevels(Call call) {
    return swmi.directory()
        .group(call.called())
        .filter(group -> group.members().contains(call.calling()))
        .flatMap(group -> levels(group.gtsi(), call));
  }

  protected final boolean supports(String option) {
    return swmi.environment().supports(scale + "." + option);
  }

  protected final Part part(String name, Fields fields) {
    return Part.of(scale.name(), name, fields);
  }

  protected final void register(Tsi user, List<String> parties) {
    registered.put(user, parties);
  }

  /** The parties for which a user is authorized. */
  protected final List<String> authority(Tsi user) {
    return registered.getOrDefault(
        user, swmi.directory().settings(user).list(scale.setting("authority"), String.class));
  }

  /** Whether the served user may activate the service itself. */
  protected boolean activatesLocally() {
    return false;
  }

  protected boolean isProvided(Tsi party) {
    return swmi.directory().provides(party, scale.service());
  }

  protected void activated(Tsi party, Tsi by) {}

  /** What this service adds to the answer to an interrogation. */
  protected Fields details(Tsi party) {
    return Fields.NONE;
  }

  private Optional<Levels> provided(Tsi party) {
    return Optional.ofNullable(changed.get(party))
        .or(
            () ->
                isProvided(party)
                    ? Optional.of(scale.read(swmi.directory().settings(party)))
                    : Optional.empty());
  }

  private Fields answer(String name, Fields request, Tsi sender, Tsi party) {
    if (!swmi.directory().knows(party)) {
      return result("unknown identity");
    }
    if (!isAllowed(name, sender, party)) {
      return result("not authorized");
    }
    return provided(party)
        .map(
            levels ->
                switch (name) {
                  case "ACTIVATE" ->
                      activate(party, levels.with(request), request.flag("active", true), sender);
                  case "DEFINE" ->
                      request.names().size() == 1
                          ? result("insufficient information")
                          : change(party, levels.with(request));
                  default -> describe(party, levels, request);
                })
        .orElse(result("not provided"));
  }

  private boolean isAllowed(String name, Tsi sender, Tsi party) {
    boolean authorized = authority(sender).contains(party.toString());
    return switch (name) {
      case "ACTIVATE" ->
          (authorized && supports("activation")) || (sender.equals(party) && activatesLocally());
      case "DEFINE" -> authorized && supports("definition");
      default ->
          (sender.equals(party) && supports("interrogation"))
              || (authorized && supports("remote_interrogation"));
    };
  }

  private Fields activate(Tsi party, Levels levels, boolean active, Tsi sender) {
    if (!active) {
      inactive.add(party);
      downloadToAll(party);
      return result(ACCEPTED);
    }
    if (scale.holds(levels)) {
      inactive.remove(party);
      activated(party, sender);
    }
    return change(party, levels);
  }

  private Fields change(Tsi party, Levels levels) {
    if (!scale.holds(levels)) {
      return result("out of range");
    }
    changed.put(party, levels);
    downloadToAll(party);
    return result(ACCEPTED);
  }

  private Fields describe(Tsi party, Levels levels, Fields request) {
    if (!levels.covers(request.text("basic_service", levels.basicService()))) {
      return result("basic service not provided");
    }
    return result(ACCEPTED)
        .with(levels.fields())
        .with("basic_service", levels.basicService())
        .with(details(party));
  }

  private void downloadToAll(Tsi party) {
    swmi.directory()
        .group(party)
        .map(Group::members)
        .orElse(Set.of(party))
        .forEach(user -> download(party, user));
  }

  private void download(Tsi party, Tsi user) {
    provided(party)
        .map(levels -> inactive.contains(party) ? scale.least() : levels)
        .ifPresent(levels -> swmi.tell(user, part("ASSIGN", levels.fields().with("party", party))));
  }

  private static Fields result(String result) {
    return Fields.of("result", result);
  }
}
