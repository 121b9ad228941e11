package org.tetraconformance.reference.dgna;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.gc.GroupCall;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Group;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** Works out who is meant by a list of identities or by a call (H.4.2.2.1.2). */
final class Composition implements SwmiService {
  /**
   * The users that are meant.
   *
   * @param restriction why some identity was left out, if one was
   */
  record Members(Set<Tsi> users, @Nullable String restriction) {}

  private record Participants(Optional<Tsi> owner, Set<Tsi> users) {}

  private final Swmi swmi;
  private final Environment environment;
  private final Map<Integer, Participants> ended = new HashMap<>();

  Composition(Swmi swmi) {
    this.swmi = swmi;
    environment = swmi.environment();
  }

  @Override
  public void releasing(Call call, Cause cause, @Nullable Leg by) {
    if (environment.supports("DGNA.after_release")) {
      Participants participants = participants(call);
      ended.put(call.identifier(), participants);
      environment.after(
          environment.pixit().number("DGNA.after_release_time"),
          () -> ended.remove(call.identifier(), participants));
    }
  }

  Members of(Subscriber requester, Fields definition) throws Refusal {
    if (definition.has("referenced_call")) {
      return ofCall(definition.integer("referenced_call"), requester.itsi());
    }
    List<Tsi> identities = new ArrayList<>(Dgna.identities(definition, "members"));
    for (long number : definition.list("short_numbers", Long.class)) {
      identities.add(
          requester.settings().list("dgna_short_numbers", Fields.class).stream()
              .filter(entry -> entry.number("number") == number)
              .map(entry -> entry.tsi("party"))
              .findFirst()
              .orElseThrow(() -> new Refusal("other cause")));
    }
    return of(identities);
  }

  Members of(List<Tsi> identities) {
    Set<Tsi> users = new LinkedHashSet<>();
    String restriction = null;
    for (Tsi identity : identities) {
      Optional<Group> group = swmi.directory().group(identity);
      if (swmi.directory().subscriber(identity).isPresent()) {
        users.add(identity);
      } else if (!identity.mni().equals(swmi.mni())) {
        restriction = "unknown group";
      } else if (group.isPresent()) {
        users.addAll(group.get().members());
      } else {
        restriction = "member not allowed";
      }
    }
    return new Members(users, restriction);
  }

  private Members ofCall(int identifier, Tsi requester) throws Refusal {
    Refusal.unless(environment.supports("DGNA.call_related"), Dgna.NOT_PROVIDED);
    return swmi.calls()
        .find(identifier)
        .map(this::participants)
        .or(() -> Optional.ofNullable(ended.get(identifier)))
        .filter(call -> call.owner().equals(Optional.of(requester)))
        .map(call -> new Members(call.users(), null))
        .orElseThrow(() -> new Refusal("not the call owner"));
  }

  private Participants participants(Call call) {
    if (call instanceof GroupCall group) {
      List<Tsi> users =
          swmi.directory().subscribers().stream()
              .filter(group::includes)
              .map(Subscriber::itsi)
              .toList();
      return new Participants(group.owner(), new LinkedHashSet<>(users));
    }
    return new Participants(
        Optional.of(call.calling()), new LinkedHashSet<>(List.of(call.calling(), call.called())));
  }
}
