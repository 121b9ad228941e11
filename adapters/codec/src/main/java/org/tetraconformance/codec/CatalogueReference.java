package org.tetraconformance.codec;

import org.tetraconformance.api.Port;
import org.tetraconformance.api.Role;

/** The catalogue as Markdown, for the author of a bridge. */
public final class CatalogueReference {
  private final StringBuilder page = new StringBuilder("# Catalogue of the bridge protocol\n");

  private CatalogueReference() {}

  public static String markdown(Signals signals) {
    CatalogueReference reference = new CatalogueReference();
    for (Role role : Role.values()) {
      reference.heading(2, "With a " + (role == Role.SWMI ? "SwMI" : "terminal") + " under test");
      for (Port port : Port.values()) {
        signals.catalogue().messages().stream()
            .filter(message -> message.port() == port && message.roles().contains(role))
            .forEach(reference::message);
      }
    }
    reference.heading(2, "Flows");
    for (Catalogue.InformationFlow flow : signals.uncodedFlows()) {
      reference.entry(flow.service() + " " + flow.name(), flow.about(), flow.shape());
    }
    reference.heading(2, "Settings");
    for (Scope scope : Scope.values()) {
      reference.entry(scope.key(), "An absent setting has its default.", signals.settings(scope));
    }
    return reference.page.toString().strip();
  }

  private void message(Catalogue.Named message) {
    String way =
        switch (message.direction()) {
          case TO_IUT -> "to the IUT";
          case FROM_IUT -> "from the IUT";
          case BOTH -> "both ways";
        };
    entry(
        message.name(),
        "Port `%s`, %s (%s). %s"
            .formatted(message.port().key(), way, message.service(), message.about()),
        message.shape());
  }

  private void heading(int level, String title) {
    page.append('\n').append("#".repeat(level)).append(' ').append(title).append('\n');
  }

  private void entry(String title, String about, Shape shape) {
    heading(3, title);
    page.append('\n').append(about).append('\n');
    if (!shape.fields().isEmpty()) {
      page.append("\n| Field | Type | Meaning |\n|---|---|---|\n");
      shape.fields().values().forEach(field -> row("", field));
    }
  }

  private void row(String path, Field field) {
    String name = path + field.name();
    page.append(
            "| `%s` | %s%s | %s |"
                .formatted(
                    name,
                    type(field),
                    field.optional() ? ", optional" : "",
                    field.about().replace("|", "\\|").replace('\n', ' ')))
        .append('\n');
    Field item = field.item();
    (item == null ? field : item)
        .members()
        .values()
        .forEach(member -> row(name + (item == null ? "." : "[]."), member));
  }

  private static String type(Field field) {
    if (field.item() != null) {
      return "list of " + type(field.item());
    }
    return field.words().isEmpty()
        ? field.kind().key()
        : "one of `" + String.join("`, `", field.words()) + "`";
  }
}
