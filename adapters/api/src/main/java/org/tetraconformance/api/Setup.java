package org.tetraconformance.api;

import java.time.LocalDateTime;
import java.util.List;

/**
 * The state in which a test starts. Settings are named in the catalogue; one that is absent has its
 * default.
 *
 * @param mni the network of a SwMI under test, or the one that serves a terminal under test
 * @param date the calendar time at time 0, for time stamps
 * @param subscribers the users that the test names; a terminal under test is the first
 * @param settings those of the IUT as a whole
 */
public record Setup(
    Mni mni,
    LocalDateTime date,
    List<Subscriber> subscribers,
    List<Group> groups,
    List<Peer> peers,
    Fields settings) {

  /**
   * A user.
   *
   * @param party its name in the test
   * @param itsi its identity, whose MNI is its home
   * @param location the SwMI in which it is, or last was, registered
   * @param services the keys of the supplementary services provided to it
   */
  public record Subscriber(
      String party,
      Tsi itsi,
      Mni location,
      boolean registered,
      List<String> services,
      Fields settings) {}

  /** A group, controlled by the SwMI of its MNI, with its members attached. */
  public record Group(
      String party, Tsi gtsi, List<Tsi> members, List<String> services, Fields settings) {}

  /** Another SwMI, or a gateway to a public network. */
  public record Peer(String party, Mni mni, boolean gateway, Fields settings) {}

  /**
   * Reads the {@code setup} member of a {@code reset} frame.
   *
   * @throws IllegalArgumentException naming a member that is missing or of the wrong type
   */
  public static Setup of(Fields members) {
    return SetupMembers.read(members);
  }

  /** The {@code setup} member of a {@code reset} frame. */
  public Fields members() {
    return SetupMembers.write(this);
  }
}
