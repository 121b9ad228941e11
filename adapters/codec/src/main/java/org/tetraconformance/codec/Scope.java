package org.tetraconformance.codec;

import org.tetraconformance.api.Keyed;

/** What a setting of the set-up belongs to. */
public enum Scope implements Keyed {
  IUT,
  SUBSCRIBER,
  GROUP,
  PEER
}
