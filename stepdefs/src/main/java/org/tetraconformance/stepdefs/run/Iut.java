package org.tetraconformance.stepdefs.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.AdapterProvider;
import org.tetraconformance.api.Declaration;
import org.tetraconformance.support.BadInputException;

/** Finds the adapter that a value of {@code --iut} names. */
public final class Iut {
  public static final String REFERENCE = "reference";

  private Iut() {}

  /** Returns what opens one more connection to {@code NAME} or {@code NAME:ARGUMENT}. */
  public static Supplier<Adapter> named(String iut, Declaration declaration) {
    String[] words = iut.split(":", 2);
    AdapterProvider provider = provider(words[0]);
    return () -> {
      try {
        return provider.open(words.length > 1 ? words[1] : "", declaration);
      } catch (IllegalArgumentException e) {
        throw new BadInputException("--iut " + iut + ": " + e.getMessage());
      }
    };
  }

  private static AdapterProvider provider(String name) {
    List<String> known = new ArrayList<>();
    try {
      for (AdapterProvider provider : ServiceLoader.load(AdapterProvider.class)) {
        if (provider.name().equals(name)) {
          return provider;
        }
        known.add(provider.name());
      }
    } catch (ServiceConfigurationError e) {
      throw new BadInputException("cannot load an adapter: " + e.getMessage());
    }
    Collections.sort(known);
    throw new BadInputException(
        "--iut: unknown adapter '"
            + name
            + "'; the class path has "
            + String.join(", ", known)
            + ". TETRA_CLASSPATH adds your own");
  }
}
