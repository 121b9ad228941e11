package org.tetraconformance.codec;

/** A message cannot be decoded or encoded. The text names the element and, in bits, its offset. */
public final class CodecException extends RuntimeException {
  public CodecException(String problem) {
    super(problem, null, false, false);
  }
}
