package org.tetraconformance.reports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A headless Chromium of our own, driven through its DevTools protocol. */
final class Browser implements AutoCloseable, WebSocket.Listener {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PATIENCE_SECONDS = 120;

  private final Process process;
  private final BlockingQueue<String> frames = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();
  private final List<String> requests = new ArrayList<>();
  private final List<String> complaints = new ArrayList<>();
  private WebSocket socket;
  private String session;
  private int lastId;

  Browser(Path profile) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(Tools.find("chromium", "chromium-browser", "google-chrome")));
    command.addAll(List.of("--headless", "--disable-gpu", "--disable-quic", "--no-first-run"));
    command.addAll(
        List.of("--disable-background-networking", "--disable-component-update", "--disable-sync"));
    command.addAll(
        List.of(
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--disable-dev-shm-usage",
            "--window-size=1400,900"));
    command.addAll(List.of("--remote-debugging-port=0", "--user-data-dir=" + profile));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox");
    }
    process = new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    try {
      connect();
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  private void connect() throws Exception {
    CompletableFuture<String> address = new CompletableFuture<>();
    Thread log =
        new Thread(
            () -> {
              try (BufferedReader lines = process.errorReader()) {
                lines
                    .lines()
                    .filter(line -> line.startsWith("DevTools listening on "))
                    .forEach(line -> address.complete(line.substring(line.indexOf("ws:"))));
                address.completeExceptionally(new IOException("Chromium has ended"));
              } catch (IOException | UncheckedIOException e) {
                address.completeExceptionally(e);
              }
            });
    log.setDaemon(true);
    log.start();
    URI uri = URI.create(address.get(PATIENCE_SECONDS, TimeUnit.SECONDS));
    socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(uri, this).get();
    String target =
        call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").asText();
    session =
        call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
            .get("sessionId")
            .asText();
    for (String domain : List.of("Network", "Log", "Runtime")) {
      call(domain + ".enable", Map.of());
    }
  }

  void open(String url) throws Exception {
    call("Page.navigate", Map.of("url", url));
  }

  /** Waits until a script gives something truthy, and returns that. */
  String await(String script) throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (System.nanoTime() < end) {
      String value = evaluate("(" + script + ") || ''");
      if (!value.isEmpty()) {
        return value;
      }
      Thread.sleep(50);
    }
    throw new AssertionError("never true: " + script + "; " + complaints);
  }

  String evaluate(String script) throws Exception {
    return call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true))
        .at("/result/value")
        .asText();
  }

  /** Clicks the first element of a kind that shows a text, once there is one. */
  void click(String selector, String text) throws Exception {
    await(
        "[...document.querySelectorAll('%s')].find(e => e.textContent.includes('%s'))?.dispatchEvent(new MouseEvent('click', {bubbles: true, cancelable: true})) !== undefined"
            .formatted(selector, text));
  }

  /** The addresses that pages have asked for, other than data that they hold themselves. */
  List<String> requests() {
    return requests.stream().filter(url -> !url.startsWith("data:")).toList();
  }

  /** Script errors, and whatever a page's security policy had to block. */
  List<String> complaints() {
    return complaints;
  }

  JsonNode call(String method, Map<String, Object> params) throws Exception {
    Map<String, Object> request =
        new HashMap<>(Map.of("id", ++lastId, "method", method, "params", params));
    if (session != null) {
      request.put("sessionId", session);
    }
    socket.sendText(JSON.writeValueAsString(request), true).get();
    while (true) {
      String text = frames.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      JsonNode frame = JSON.readTree(Objects.requireNonNull(text, "no answer to " + method));
      if (frame.path("id").asInt() == lastId) {
        return frame.path("result");
      }
      switch (frame.path("method").asText()) {
        case "Network.requestWillBeSent" -> requests.add(frame.at("/params/request/url").asText());
        case "Log.entryAdded" -> complaints.add(frame.at("/params/entry/text").asText());
        case "Runtime.exceptionThrown" ->
            complaints.add(frame.at("/params/exceptionDetails/exception/description").asText());
        default -> {}
      }
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence data, boolean last) {
    partial.append(data);
    if (last) {
      frames.add(partial.toString());
      partial.setLength(0);
    }
    from.request(1);
    return null;
  }

  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
