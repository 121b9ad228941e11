package org.tetraconformance.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the vendor declared about the IUT.
 *
 * @param claims the PICS items answered with yes
 * @param pixit every PIXIT value, defaults filled in; times are in milliseconds
 * @param layouts the vendor's own layout files
 */
public record Declaration(Set<String> claims, Fields pixit, List<Path> layouts) {
  public Declaration {
    claims = Collections.unmodifiableSet(new HashSet<>(claims));
    layouts = List.copyOf(layouts);
  }

  public boolean supports(String item) {
    return claims.contains(item);
  }
}
