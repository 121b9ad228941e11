package org.tetraconformance.stepdefs.template;

import java.util.ArrayList;
import java.util.List;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Part;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.stepdefs.script.ScriptException;

/** A message that the suite sends, with its values still to be filled in. */
public final class Stimulus {
  private record PartTable(Outline.Piece piece, FieldTable body, FieldTable routeing) {}

  private final String carrierName;
  private final FieldTable carrier;
  private final FieldTable envelope;
  private final List<PartTable> parts;
  private final boolean restsOnFlows;

  Stimulus(Outline outline) {
    if (outline.carriers().size() > 1) {
      throw new ScriptException("a party sends one message, not one 'or' another");
    }
    if (outline.carriers().isEmpty() && outline.parts().stream().anyMatch(Outline.Piece::coded)) {
      throw new ScriptException("an SS PDU needs a carrier: add 'in' and its name");
    }
    carrierName = outline.carriers().isEmpty() ? Signal.NO_CARRIER : outline.carriers().get(0);
    carrier = outline.carrier().table();
    envelope = outline.envelope().table();
    parts =
        outline.parts().stream()
            .map(part -> new PartTable(part, part.body().table(), part.routeing().table()))
            .toList();
    restsOnFlows = outline.restsOnFlows();
  }

  public Signal signal(Variables variables) {
    Fields fields = carrier.in(variables);
    List<Part> filled = new ArrayList<>();
    for (PartTable part : parts) {
      filled.add(
          Part.of(part.piece().service(), part.piece().name(), part.body().in(variables))
              .withRouteing(part.routeing().in(variables)));
    }
    return new Signal(carrierName, fields, filled);
  }

  /** The rows about {@code channel}, {@code cell}, {@code acknowledged} and {@code to}. */
  public Fields envelope(Variables variables) {
    return envelope.in(variables);
  }

  public boolean restsOnFlows() {
    return restsOnFlows;
  }
}
