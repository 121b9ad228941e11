package org.tetraconformance.stepdefs.cucumber;

import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.FeatureParser;
import io.cucumber.core.gherkin.messages.GherkinMessagesFeatureParser;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands Cucumber the {@link Programme}. Every other feature goes to Cucumber's own parser. */
public final class ProgrammeParser implements FeatureParser {
  private static volatile @Nullable Programme staged;

  private final FeatureParser gherkin = new GherkinMessagesFeatureParser();

  static void stage(@Nullable Programme programme) {
    staged = programme;
  }

  @Override
  public Optional<Feature> parse(URI path, InputStream source, Supplier<UUID> ids)
      throws IOException {
    return path.equals(Programme.PLACE)
        ? Optional.ofNullable(staged)
        : gherkin.parse(path, source, ids);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still demands it.
  public Optional<Feature> parse(URI path, String source, Supplier<UUID> ids) {
    return gherkin.parse(path, source, ids);
  }

  /** Cucumber takes the parser whose version sorts last. */
  @Override
  public String version() {
    return gherkin.version() + "+programme";
  }
}
