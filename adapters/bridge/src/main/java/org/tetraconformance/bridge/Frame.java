package org.tetraconformance.bridge;

import java.util.List;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.api.Message;

/** One frame of the bridge protocol. */
record Frame(String type, Fields members) {
  static final long PROTOCOL = 1;

  static final String HELLO = "hello";
  static final String RESET = "reset";
  static final String READY = "ready";
  static final String REFUSED = "refused";
  static final String MESSAGE = "message";
  static final String ADVANCE = "advance";
  static final String IDLE = "idle";

  private static final List<String> OPTIONAL =
      List.of("name", "peer", "mni", "channel", "fields", "flows", "ss");

  static Frame of(Message message) {
    return new Frame(MESSAGE, message.members());
  }

  boolean is(String other) {
    return type.equals(other);
  }

  /** Whether a member holds this number, also if it is written as text. */
  boolean has(String member, long number) {
    return String.valueOf(members.get(member)).equals(Long.toString(number));
  }

  /** A member that is only ever shown to people, of whatever type. */
  String label(String member, String absent) {
    return members.has(member) ? Excerpt.of(members.get(member), 500) : absent;
  }

  /** A member that holds a time. */
  long millis(String member) {
    try {
      return members.number(member);
    } catch (IllegalArgumentException e) {
      throw malformed(e);
    }
  }

  /** The message in a {@code message} frame. */
  Message message() {
    try {
      return Message.of(withoutEmptyMembers());
    } catch (IllegalArgumentException e) {
      throw malformed(e);
    }
  }

  Frame without(String member) {
    return members.has(member) ? new Frame(type, members.with(member, null)) : this;
  }

  LinkException outOfPlace(String where) {
    return new LinkException("received a frame of type '" + Excerpt.of(type) + "' " + where);
  }

  /** Go writes "" for a text that is not set, and Lua and PHP cannot tell [] from {}. */
  private Fields withoutEmptyMembers() {
    Fields kept = members;
    for (String name : OPTIONAL) {
      Object value = kept.get(name);
      if (value != null
          && !(name.equals("fields") && value instanceof Fields)
          && ("".equals(value) || List.of().equals(value) || Fields.NONE.equals(value))) {
        kept = kept.with(name, null);
      }
    }
    if (kept.get("flows") instanceof List<?> flows) {
      kept = kept.with("flows", flows.stream().map(Frame::withoutEmptyFields).toList());
    }
    boolean needsNoBits = kept.has("name") || kept.has("flows");
    return needsNoBits && "".equals(kept.get("bits")) ? kept.with("bits", null) : kept;
  }

  private static Object withoutEmptyFields(Object flow) {
    return flow instanceof Fields given && List.of().equals(given.get("fields"))
        ? given.with("fields", null)
        : flow;
  }

  private LinkException malformed(IllegalArgumentException cause) {
    return new LinkException(
        "received a malformed '" + type + "' frame: " + Excerpt.of(cause.getMessage()), cause);
  }
}
