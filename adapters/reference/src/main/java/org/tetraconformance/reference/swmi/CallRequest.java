package org.tetraconformance.reference.swmi;

import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Tsi;

/**
 * A set-up as it arrived.
 *
 * @param elements the fields of the U-SETUP or ISI-SETUP
 * @param peer where it came from, or null if the caller is here
 */
public record CallRequest(Tsi calling, Tsi called, Fields elements, @Nullable Mni peer) {
  /** Whether it comes from one other network and is for a party of a third. */
  public boolean passesThrough(Mni network) {
    return peer != null && !called.mni().equals(peer) && !called.mni().equals(network);
  }
}
