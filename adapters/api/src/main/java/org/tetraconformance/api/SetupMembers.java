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

    return Fields.of("mni", setup.mni())
        .with("date", text(setup.date()))
        .with("subscribers", each(setup.subscribers(), SetupMembers::members))
        .with("groups", each(setup.groups(), SetupMembers::members))
        .with("peers", each(setup.peers(), SetupMembers::members))
        .with("settings", setup.settings());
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

  private static Fields members(String party, Tsi identity) {
    return Fields.of("party", party).with("ssi", identity.ssi()).with("mni", identity.mni());
  }

  private static Fields members(Setup.Subscriber subscriber) {
    return members(subscriber.party(), subscriber.itsi())
        .with("location", subscriber.location())
        .with("registered", subscriber.registered())
        .with("services", subscriber.services())
        .with("settings", subscriber.settings());
  }

  private static Fields members(Setup.Group group) {
    return members(group.party(), group.gtsi())
        .with("members", group.members())
        .with("services", group.services())
        .with("settings", group.settings());
  }

  private static Fields members(Setup.Peer peer) {
    return Fields.of("party", peer.party())
        .with("mni", peer.mni())
        .with("gateway", peer.gateway())
        .with("settings", peer.settings());
  }

  private static <T> List<Fields> each(List<T> parties, Function<T, Fields> members) {
    List<Fields> all = new ArrayList<>();
    for (T party : parties) {
      all.add(members.apply(party));
    }
    return all;
  }
}
