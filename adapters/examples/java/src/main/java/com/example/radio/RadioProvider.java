package com.example.radio;

import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.AdapterProvider;
import org.tetraconformance.api.Declaration;

/** Gives the adapter its name. META-INF/services lists this class. */
public final class RadioProvider implements AdapterProvider {
  @Override
  public String name() {
    return "example-radio";
  }

  @Override
  public Adapter open(String argument, Declaration declaration) {
    if (!argument.isEmpty()) {
      throw new IllegalArgumentException("this adapter takes no argument");
    }
    return new RadioAdapter();
  }
}
