package org.tetraconformance.reference;

import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.AdapterProvider;
import org.tetraconformance.api.Declaration;

/** Offers the reference as {@code --iut reference}. */
public final class ReferenceProvider implements AdapterProvider {
  @Override
  public String name() {
    return "reference";
  }

  @Override
  public Adapter open(String argument, Declaration declaration) {
    if (!argument.isEmpty()) {
      throw new IllegalArgumentException(
          "the reference takes no argument, but got '" + argument + "'");
    }
    return new ReferenceAdapter(declaration);
  }
}
