package org.tetraconformance.stepdefs.cucumber;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tetraconformance.stepdefs.glue.Steps;

/**
 * Tells Cucumber where the glue is. Left alone, it indexes the whole jar to list two packages,
 * which takes longer than a test. It needs only the names, so empty files serve.
 */
final class GlueFinder extends ClassLoader {
  private final Map<String, URL> packages = new HashMap<>();

  GlueFinder(Programme programme, ClassLoader parent) throws IOException {
    super(parent);
    for (Class<?> glue : List.of(Steps.class, Hooks.class)) {
      Path marker = programme.create(glue.getSimpleName(), glue.getSimpleName() + ".class");
      packages.put(
          glue.getPackageName().replace('.', '/'), marker.resolveSibling("").toUri().toURL());
    }
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    URL folder = packages.get(name);
    return folder == null ? super.getResources(name) : Collections.enumeration(List.of(folder));
  }
}
