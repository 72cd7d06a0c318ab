package petit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import petit.process.ChildProcesses;

/**
 * One tab of a headless Chromium, driven through its DevTools pipe. Keys and clicks are real ones.
 */
public final class Browser implements AutoCloseable {
  private final Process process;
  private final List<String> errors = new ArrayList<>();
  private String session = "";
  private int calls;

  /** The command that starts a headless Chromium, which stays off the network. */
  public static ProcessBuilder chromium(Path profile, String... more) throws IOException {
    ProcessBuilder chromium =
        Processes.command(
            Tools.need("chromium"),
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--user-data-dir=" + profile);
    if (System.getProperty("user.name").equals("root")) {
      chromium.command().add("--no-sandbox"); // Chromium does not start as root without it.
    }
    chromium.command().addAll(List.of(more));
    return chromium;
  }

  public Browser(Path profile) throws IOException {
    ProcessBuilder chromium = chromium(profile, "--remote-debugging-pipe");
    chromium
        .command()
        .addAll(0, List.of("sh", "-c", "exec \"$@\" 3<&0 4>&1 </dev/null >/dev/null 2>&1", "sh"));
    process = chromium.start();
    String tab =
        call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").getAsString();
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .getAsString();
    call("Runtime.enable", Map.of());
    call("Log.enable", Map.of());
    call("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
  }

  public JsonObject call(String method, Map<String, ?> parameters) throws IOException {
    Map<String, Object> message =
        new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
    if (!session.isEmpty()) {
      message.put("sessionId", session);
    }
    process.getOutputStream().write((new Gson().toJson(message) + "\0").getBytes(UTF_8));
    process.getOutputStream().flush();
    while (true) {
      JsonObject reply = receive();
      if (reply.has("id")) {
        assertThat(reply.has("result")).as(reply.toString()).isTrue();
        return reply.getAsJsonObject("result");
      } else if (reply
          .get("method")
          .getAsString()
          .matches("Runtime.exceptionThrown|Log.entryAdded")) {
        errors.add(reply.toString());
      }
    }
  }

  private JsonObject receive() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int next = process.getInputStream().read();
        next != 0;
        next = process.getInputStream().read()) {
      if (next < 0) {
        throw new IOException("Chromium has ended");
      }
      text.write(next);
    }
    return JsonParser.parseString(text.toString(UTF_8)).getAsJsonObject();
  }

  /** Uncaught errors and blocked requests since the last call. */
  public List<String> errors() {
    List<String> all = List.copyOf(errors);
    errors.clear();
    return all;
  }

  public void resize(int width, int height) throws IOException {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width < 600));
  }

  public void open(String address) throws Exception {
    call("Page.navigate", Map.of("url", "about:blank"));
    call("Page.navigate", Map.of("url", address));
    await("document.readyState === 'complete' && location.protocol === 'file:'");
  }

  public String evaluate(String script) throws IOException {
    JsonObject reply =
        call(
            "Runtime.evaluate",
            Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
    assertThat(reply.has("exceptionDetails")).as(reply.toString()).isFalse();
    JsonElement value = reply.getAsJsonObject("result").get("value");
    return value != null && value.isJsonPrimitive() ? value.getAsString() : String.valueOf(value);
  }

  public void await(String condition) throws Exception {
    Processes.await(() -> evaluate(condition).equals("true"));
  }

  /** The text or the value of each element that matches, with that between them. */
  public String text(String selector, String separator) throws IOException {
    return evaluate(
        "[...document.querySelectorAll(%s)].map(it => it.tagName === 'TEXTAREA' ? it.value : it.textContent).join(%s)"
            .formatted(quote(selector), quote(separator)));
  }

  public void click(String selector) throws IOException {
    pointAt(selector, "mousePressed", "mouseReleased");
  }

  public void pointAt(String selector, String... events) throws IOException {
    String[] middle =
        evaluate(
                """
                { const it = document.querySelector(%s); it.scrollIntoView({block: "nearest"});
                  const box = it.getBoundingClientRect(); `${box.x + Math.min(box.width / 2, 30)} ${box.y + box.height / 2}` }"""
                    .formatted(quote(selector)))
            .split(" ", -1);
    for (String event : events) {
      call(
          "Input.dispatchMouseEvent",
          Map.of(
              "type",
              event,
              "x",
              Double.valueOf(middle[0]),
              "y",
              Double.valueOf(middle[1]),
              "button",
              event.equals("mouseMoved") ? "none" : "left",
              "clickCount",
              1));
    }
  }

  public void type(String text) throws IOException {
    call("Input.insertText", Map.of("text", text));
  }

  public void press(String key, int code, boolean control) throws IOException {
    for (String event : List.of("rawKeyDown", "keyUp")) {
      call(
          "Input.dispatchKeyEvent",
          Map.of(
              "type",
              event,
              "key",
              key,
              "windowsVirtualKeyCode",
              code,
              "modifiers",
              control ? 2 : 0));
    }
  }

  public static String quote(String text) {
    return new Gson().toJson(text);
  }

  @Override
  public void close() {
    ChildProcesses.kill(process);
    process.onExit().join();
  }
}
