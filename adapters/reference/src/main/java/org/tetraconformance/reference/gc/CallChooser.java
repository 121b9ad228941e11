package org.tetraconformance.reference.gc;

import org.tetraconformance.api.Fields;

/** A terminal service that can make a busy terminal leave its calls for a group call. */
public interface CallChooser {
  /** Whether the call in this D-SETUP matters more than those that the terminal is in. */
  boolean prefers(Fields setup);
}
