package org.tetraconformance.pics;

import org.tetraconformance.api.Keyed;

/** The parts of a form. */
enum Section implements Keyed {
  IDENTIFICATION,
  PICS,
  PIXIT
}
