package org.tetraconformance.reference.swmi;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Message;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Setup;
import org.tetraconformance.api.Tsi;

/** The users and groups that the SwMI knows, and where they are. */
public final class Directory {
  private final Mni network;
  private final Map<Tsi, Subscriber> subscribers = new LinkedHashMap<>();
  private final Map<Tsi, Group> groups = new LinkedHashMap<>();

  Directory(Setup setup) {
    network = setup.mni();
    setup
        .subscribers()
        .forEach(user -> subscribers.put(user.itsi(), new Subscriber(user, network)));
    for (Setup.Group group : setup.groups()) {
      define(
          new Group(
              group.gtsi(),
              new LinkedHashSet<>(group.members()),
              group.services(),
              group.settings()));
    }
  }

  public Optional<Subscriber> subscriber(Tsi itsi) {
    return Optional.ofNullable(subscribers.get(itsi));
  }

  public List<Subscriber> subscribers() {
    return List.copyOf(subscribers.values());
  }

  public Optional<Group> group(Tsi gtsi) {
    return Optional.ofNullable(groups.get(gtsi));
  }

  public List<Group> groups() {
    return List.copyOf(groups.values());
  }

  /** Adds a group, or replaces the one with its identity. */
  public void define(Group group) {
    groups.put(group.gtsi(), group);
  }

  public void delete(Tsi gtsi) {
    groups.remove(gtsi);
  }

  /** The SwMI to turn to for a party. Only a user's home knows where it has migrated. */
  public Mni nextHop(Tsi party) {
    return subscriber(party)
        .filter(user -> user.isOwn() || user.isHere())
        .map(Subscriber::location)
        .orElse(party.mni());
  }

  Optional<Subscriber> sender(Message uplink) {
    Integer ssi = uplink.address();
    if (ssi == null) {
      return Optional.empty();
    }
    String home = uplink.mni();
    return subscriber(new Tsi(home == null ? network : Mni.parse(home), ssi))
        .filter(Subscriber::isReachable);
  }

  public boolean knows(Tsi party) {
    return subscribers.containsKey(party) || groups.containsKey(party);
  }

  /** Whether a service is provided to a user or a group. */
  public boolean provides(Tsi party, Service service) {
    return subscriber(party)
        .map(user -> user.has(service))
        .or(() -> group(party).map(group -> group.has(service)))
        .orElse(false);
  }

  /** The settings of a user or a group. */
  public Fields settings(Tsi party) {
    return subscriber(party)
        .map(Subscriber::settings)
        .or(() -> group(party).map(Group::settings))
        .orElse(Fields.NONE);
  }
}
