package org.tetraconformance.api;

/** How the IUT's time moves. */
public enum Clock implements Keyed {
  /** Only during {@link Adapter#advance}. */
  VIRTUAL,
  /** With the wall clock. */
  REAL
}
