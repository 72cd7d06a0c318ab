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

/** One tab of a headless Chromium, driven through its DevTools pipe. */
public final class Browser extends Tab {
  private final Process process;
  private final List<String> errors = new ArrayList<>();
  private String session = "";
  private int calls;
  private int pointerX;
  private int pointerY;
  private boolean isButtonDown;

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

  /** These include blocked requests. */
  @Override
  public List<String> errors() {
    List<String> all = List.copyOf(errors);
    errors.clear();
    return all;
  }

  @Override
  public void resize(int width, int height) throws IOException {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width < 600));
  }

  @Override
  public void open(String address) throws Exception {
    call("Page.navigate", Map.of("url", "about:blank"));
    call("Page.navigate", Map.of("url", address));
    await("document.readyState === 'complete' && location.protocol === 'file:'");
  }

  @Override
  public String evaluate(String script) throws IOException {
    JsonObject reply =
        call(
            "Runtime.evaluate",
            Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
    assertThat(reply.has("exceptionDetails")).as(reply.toString()).isFalse();
    JsonElement value = reply.getAsJsonObject("result").get("value");
    return value != null && value.isJsonPrimitive() ? value.getAsString() : String.valueOf(value);
  }

  @Override
  public void movePointer(int x, int y) throws IOException {
    pointerX = x;
    pointerY = y;
    mouse("mouseMoved");
  }

  @Override
  public void setButton(boolean isDown) throws IOException {
    isButtonDown = true;
    mouse(isDown ? "mousePressed" : "mouseReleased");
    isButtonDown = isDown;
  }

  private void mouse(String event) throws IOException {
    call(
        "Input.dispatchMouseEvent",
        Map.of(
            "type",
            event,
            "x",
            pointerX,
            "y",
            pointerY,
            "button",
            isButtonDown ? "left" : "none",
            "clickCount",
            1));
  }

  @Override
  public void type(String text) throws IOException {
    for (String character : text.codePoints().mapToObj(Character::toString).toList()) {
      if (character.equals("\n")) {
        press(Keystroke.ENTER, false);
      } else {
        key(Map.of("key", character, "text", character));
      }
    }
  }

  @Override
  public void press(Keystroke key, boolean withControl) throws IOException {
    key(
        Map.of(
            "key",
            key.label,
            "windowsVirtualKeyCode",
            key.code,
            "modifiers",
            withControl ? 2 : 0,
            "text",
            key == Keystroke.ENTER && !withControl ? "\r" : ""));
  }

  private void key(Map<String, ?> fields) throws IOException {
    for (String type : List.of("keyDown", "keyUp")) {
      Map<String, Object> event = new HashMap<>(fields);
      event.put("type", type);
      call("Input.dispatchKeyEvent", event);
    }
  }

  @Override
  public void close() {
    ChildProcesses.kill(process);
    process.onExit().join();
  }
}
