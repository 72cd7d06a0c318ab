package petit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import petit.process.ChildProcesses;

/** One tab of a headless Firefox, driven by WebDriver BiDi on a port of its own. */
public final class Firefox extends Tab {
  private static final Pattern LISTENING =
      Pattern.compile("WebDriver BiDi listening on (ws:\\S+)\n");

  /** All requests go to a proxy that is not there, so Firefox stays off the network. */
  private static final String SETTINGS =
      """
      user_pref("network.proxy.type", 1);
      user_pref("network.proxy.socks", "file:///nowhere");
      user_pref("network.proxy.socks_remote_dns", true);
      user_pref("network.proxy.failover_direct", false);
      user_pref("network.proxy.allow_bypass", false);
      user_pref("network.dns.disabled", true);
      """;

  private final Process process;
  private final WebSocket socket;
  private final BlockingQueue<JsonObject> replies = new LinkedBlockingQueue<>();
  private final List<String> errors = new CopyOnWriteArrayList<>();
  private final String context;

  public Firefox(Path profile) throws Exception {
    Files.writeString(profile.resolve("user.js"), SETTINGS);
    Path log = profile.resolve("log");
    process =
        Processes.command(
                Tools.need("firefox-esr"),
                "--headless",
                "--no-remote",
                "--profile",
                profile,
                "--remote-debugging-port=0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    Processes.await(() -> !process.isAlive() || LISTENING.matcher(Files.readString(log)).find());
    Matcher address = LISTENING.matcher(Files.readString(log));
    assertThat(address.find()).as(Files.readString(log)).isTrue();
    socket =
        HttpClient.newHttpClient()
            .newWebSocketBuilder()
            .buildAsync(URI.create(address.group(1) + "/session"), new Receiver())
            .join();
    call("session.new", Map.of("capabilities", Map.of()));
    call("session.subscribe", Map.of("events", List.of("log.entryAdded")));
    context = call("browsingContext.create", Map.of("type", "tab")).get("context").getAsString();
  }

  private final class Receiver implements WebSocket.Listener {
    private final StringBuilder text = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean isLast) {
      text.append(part);
      if (isLast) {
        JsonObject message = JsonParser.parseString(text.toString()).getAsJsonObject();
        text.setLength(0);
        if (message.has("id")) {
          replies.add(message);
        } else if (message
            .getAsJsonObject("params")
            .get("type")
            .getAsString()
            .equals("javascript")) {
          errors.add(message.toString());
        }
      }
      return WebSocket.Listener.super.onText(from, part, isLast);
    }
  }

  private JsonObject call(String method, Map<String, ?> parameters) throws InterruptedException {
    socket
        .sendText(new Gson().toJson(Map.of("id", 1, "method", method, "params", parameters)), true)
        .join();
    JsonObject reply = replies.poll(2, TimeUnit.MINUTES);
    assertThat(reply != null && reply.has("result")).as(method + ": " + reply).isTrue();
    return reply.getAsJsonObject("result");
  }

  @Override
  public void resize(int width, int height) throws InterruptedException {
    call(
        "browsingContext.setViewport",
        Map.of("context", context, "viewport", Map.of("width", width, "height", height)));
  }

  @Override
  public void open(String address) throws InterruptedException {
    for (String page : List.of("about:blank", address)) {
      call("browsingContext.navigate", Map.of("context", context, "url", page, "wait", "complete"));
    }
  }

  @Override
  public String evaluate(String script) throws InterruptedException {
    JsonObject reply =
        call(
            "script.evaluate",
            Map.of(
                "expression", script, "target", Map.of("context", context), "awaitPromise", true));
    assertThat(reply.has("result")).as(reply.toString()).isTrue();
    JsonElement value = reply.getAsJsonObject("result").get("value");
    return value != null && value.isJsonPrimitive() ? value.getAsString() : String.valueOf(value);
  }

  @Override
  public void type(String text) throws InterruptedException {
    for (int character : text.codePoints().toArray()) {
      hold(
          List.of(
              Character.toString(character == '\n' ? Keystroke.ENTER.webDriverCode : character)));
    }
  }

  @Override
  public void press(Keystroke key, boolean withControl) throws InterruptedException {
    String code = String.valueOf(key.webDriverCode);
    hold(withControl ? List.of("\uE009", code) : List.of(code));
  }

  /** Presses the keys together, and releases them. */
  private void hold(List<String> keys) throws InterruptedException {
    perform(
        "key",
        Stream.of("keyDown", "keyUp")
            .flatMap(type -> keys.stream().map(it -> Map.of("type", type, "value", it)))
            .toList());
  }

  @Override
  public void movePointer(int x, int y) throws InterruptedException {
    perform("pointer", List.of(Map.of("type", "pointerMove", "x", x, "y", y)));
  }

  @Override
  public void setButton(boolean isDown) throws InterruptedException {
    perform("pointer", List.of(Map.of("type", isDown ? "pointerDown" : "pointerUp", "button", 0)));
  }

  private void perform(String device, List<?> actions) throws InterruptedException {
    call(
        "input.performActions",
        Map.of(
            "context",
            context,
            "actions",
            List.of(Map.of("type", device, "id", device, "actions", actions))));
  }

  @Override
  public List<String> errors() {
    List<String> all = List.copyOf(errors);
    errors.clear();
    return all;
  }

  @Override
  public void close() {
    ChildProcesses.kill(process);
    process.onExit().join();
  }
}
