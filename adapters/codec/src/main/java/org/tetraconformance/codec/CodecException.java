package org.tetraconformance.codec;

import java.util.function.Supplier;

/** A message cannot be decoded or encoded. The text names the element and, in bits, its offset. */
public final class CodecException extends RuntimeException {
  public CodecException(String problem) {
    super(problem, null, false, false);
  }

  /** Does some work, and puts {@code where} in front of its problem. */
  static <T> T in(String where, Supplier<T> work) {
    try {
      return work.get();
    } catch (CodecException e) {
      throw new CodecException(where + ": " + e.getMessage());
    }
  }
}
