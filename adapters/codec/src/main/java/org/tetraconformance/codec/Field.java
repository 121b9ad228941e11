package org.tetraconformance.codec;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Keyed;

/**
 * What one field of a message may hold.
 *
 * @param width its size in bits, or 0 if it is not coded or has no fixed size
 * @param codes the names of an integer's values
 * @param words the values of a word
 * @param item what a list holds
 * @param members what a record holds
 * @param about what it means, for a reader; may be empty
 */
public record Field(
    String name,
    Kind kind,
    boolean optional,
    int width,
    Map<String, Long> codes,
    List<String> words,
    @Nullable Field item,
    Map<String, Field> members,
    String about) {

  /** In {@link Fields}, an integer is a Long, a flag a Boolean, and the other scalars are text. */
  public enum Kind implements Keyed {
    INTEGER,
    FLAG,
    WORD,
    TEXT,
    BITS,
    TSI,
    MNI,
    LIST,
    RECORD
  }

  /** A mandatory field with no names for its values. */
  public static Field of(String name, Kind kind, int width) {
    return new Field(name, kind, false, width, Map.of(), List.of(), null, Map.of(), "");
  }

  Field asOptional() {
    return new Field(name, kind, true, width, codes, words, item, members, about);
  }
}
