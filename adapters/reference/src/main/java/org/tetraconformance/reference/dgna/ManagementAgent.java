package org.tetraconformance.reference.dgna;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.Signal;
import org.tetraconformance.reference.terminal.Downlink;
import org.tetraconformance.reference.terminal.Terminal;
import org.tetraconformance.reference.terminal.TerminalService;

/** Carries the requests of a served or authorized user to its home SwMI, and the answers back. */
final class ManagementAgent implements TerminalService {
  private static final Pattern REQUEST = Pattern.compile("DGNA (\\w+) request");
  private static final Pattern NEWS =
      Pattern.compile("(DEFINE|MODIFY|DELETE|INTERROGATE) ACK|COMPLETION|MODIFIED");

  private final Terminal terminal;
  private @Nullable String awaited;

  ManagementAgent(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void request(Signal primitive) {
    Matcher request = REQUEST.matcher(primitive.name());
    if (request.matches()) {
      String name = request.group(1);
      awaited = name.equals("CANCEL") ? null : name;
      terminal.facilityToHome(Dgna.part(name, primitive.fields()));
    }
  }

  @Override
  public boolean receive(Downlink downlink) {
    boolean known = NEWS.matcher(downlink.name()).matches();
    if (known) {
      awaited = null;
      indicate(downlink.name().replace(" ACK", ""), downlink.fields());
    }
    return known;
  }

  @Override
  public void refused(Downlink refusal) {
    if (awaited != null) {
      indicate(awaited, Fields.of("result", Dgna.NOT_PROVIDED));
      awaited = null;
    }
  }

  private void indicate(String name, Fields fields) {
    terminal.indicate("DGNA " + name + " indication", fields);
  }
}
