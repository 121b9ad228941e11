package org.tetraconformance.api;

import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Maps a {@link Setup} to the members of a frame and back. */
final class SetupMembers {
  private SetupMembers() {}

  static Setup read(Fields setup) {
    Mni mni = setup.mni("mni");
    return new Setup(
        mni,
        date(setup.text("date")),
        setup.list("subscribers", Fields.class).stream().map(s -> subscriber(s, mni)).toList(),
        setup.list("groups", Fields.class).stream().map(SetupMembers::group).toList(),
        setup.list("peers", Fields.class).stream().map(SetupMembers::peer).toList(),
        setup.fields("settings"));
  }

  static Fields write(Setup setup) {

    return new Fields.Builder()
        .put("mni", setup.mni())
        .put("date", text(setup.date()))
        .put("subscribers", each(setup.subscribers(), SetupMembers::members))
        .put("groups", each(setup.groups(), SetupMembers::members))
        .put("peers", each(setup.peers(), SetupMembers::members))
        .put("settings", setup.settings())
        .build();
  }

  /** With its seconds, which {@code toString} leaves out when they are 0. */
  private static String text(LocalDateTime date) {
    return date.getSecond() == 0 && date.getNano() == 0 ? date + ":00" : date.toString();
  }

  private static LocalDateTime date(String text) {
    try {
      return LocalDateTime.parse(text);
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException("'date' must read like 2030-06-15T10:20:00", e);
    }
  }

  private static Setup.Subscriber subscriber(Fields members, Mni network) {
    return new Setup.Subscriber(
        members.text("party"),
        identity(members),
        members.has("location") ? members.mni("location") : network,
        members.flag("registered", true),
        members.list("services", String.class),
        members.fields("settings"));
  }

  private static Setup.Group group(Fields members) {
    return new Setup.Group(
        members.text("party"),
        identity(members),
        members.list("members", String.class).stream().map(Tsi::parse).toList(),
        members.list("services", String.class),
        members.fields("settings"));
  }

  private static Setup.Peer peer(Fields members) {
    return new Setup.Peer(
        members.text("party"),
        members.mni("mni"),
        members.flag("gateway", false),
        members.fields("settings"));
  }

  private static Tsi identity(Fields members) {
    return new Tsi(members.mni("mni"), members.integer("ssi"));
  }

  private static Fields.Builder members(String party, Tsi identity) {
    return new Fields.Builder()
        .put("party", party)
        .put("ssi", identity.ssi())
        .put("mni", identity.mni());
  }

  private static Fields members(Setup.Subscriber subscriber) {
    return members(subscriber.party(), subscriber.itsi())
        .put("location", subscriber.location())
        .put("registered", subscriber.registered())
        .put("services", subscriber.services())
        .put("settings", subscriber.settings())
        .build();
  }

  private static Fields members(Setup.Group group) {
    return members(group.party(), group.gtsi())
        .put("members", group.members())
        .put("services", group.services())
        .put("settings", group.settings())
        .build();
  }

  private static Fields members(Setup.Peer peer) {
    return new Fields.Builder()
        .put("party", peer.party())
        .put("mni", peer.mni())
        .put("gateway", peer.gateway())
        .put("settings", peer.settings())
        .build();
  }

  private static <T> List<Fields> each(List<T> parties, Function<T, Fields> members) {
    List<Fields> all = new ArrayList<>();
    for (T party : parties) {
      all.add(members.apply(party));
    }
    return all;
  }
}
