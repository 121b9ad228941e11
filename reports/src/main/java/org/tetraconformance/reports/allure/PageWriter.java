package org.tetraconformance.reports.allure;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.ReportStorage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Objects;
import java.util.UUID;
import org.tetraconformance.reports.text.Text;

/**
 * Streams Allure's application and data into one HTML file. It stands in for Allure's template,
 * which loads an analytics script and needs the whole page in memory. The page's policy lets the
 * browser fetch nothing, and run no script but those written here.
 */
final class PageWriter implements ReportStorage {
  private static final String HISTORY = "history/";
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html dir="ltr" lang="en"><head><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src 'nonce-%s'; style-src data: 'unsafe-inline'; img-src data:; font-src data:; \
      connect-src data:; object-src data:; frame-src data:; base-uri 'none'; form-action 'none'">
      <title>%s</title>
      """;
  private static final String BODY =
      """
      <style>.status-details__message{white-space:pre-wrap;overflow-wrap:anywhere}
      .step__title .time{display:none}</style>
      </head><body><div id="alert"></div>
      <div id="content"><span class="spinner"><span class="spinner__circle"></span></span></div>
      <div id="popup"></div>
      <script nonce="%s">
      window.reportData = {};
      function d(name, value) { window.reportData[name] = value; }
      """;

  private final OutputStream out;
  private final ObjectMapper mapper;
  private final History history;
  private final String nonce = UUID.randomUUID().toString();

  PageWriter(OutputStream out, ObjectMapper mapper, History history) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.mapper = mapper;
    this.history = history;
  }

  void begin(String title) throws IOException {
    write(HEAD.formatted(nonce, Text.markup(title)));
    embed("<link rel=\"icon\" href=\"data:image/x-icon", "favicon.ico", ">\n");
    embed("<link rel=\"stylesheet\" href=\"data:text/css", "styles.css", ">\n");
    write(BODY.formatted(nonce));
  }

  void end() throws IOException {
    write("window.reportDataReady = true;\n</script>\n");
    embed("<script nonce=\"" + nonce + "\" src=\"data:text/javascript", "app.js", "></script>\n");
    write("</body></html>\n");
    out.flush();
  }

  @Override
  public void addDataJson(String name, Object data) {
    try {
      addDataBinary(name, mapper.writeValueAsBytes(data));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void addDataFile(String name, Path file) {
    try {
      addDataBinary(name, Files.readAllBytes(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Allure adds attachments from several threads at once. */
  @Override
  public synchronized void addDataBinary(String name, byte[] data) {
    try {
      if (name.startsWith(HISTORY)) {
        history.keep(name.substring(HISTORY.length()), data);
      } else {
        write("d('" + name + "','");
        out.write(Base64.getEncoder().encode(data));
        write("');\n");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void embed(String before, String resource, String after) throws IOException {
    try (InputStream in = ReportGenerator.class.getResourceAsStream("/" + resource)) {
      write(before + ";base64,");
      out.write(Base64.getEncoder().encode(Objects.requireNonNull(in, resource).readAllBytes()));
      write("\"" + after);
    }
  }

  private void write(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
