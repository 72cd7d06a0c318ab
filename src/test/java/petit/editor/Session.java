package petit.editor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import petit.testing.Outcome;

/** A script of messages for {@code petitc lsp}. Its JSON may use single quotes. */
final class Session {
  static final String FILE = "'textDocument': {'uri': 'file:///a.pt'}";
  static final String ALL =
      "{'start': {'line': 0, 'character': 0}, 'end': {'line': 9999, 'character': 0}}";
  private static final String CAPABILITIES =
      """
      {'textDocument': {
        'documentSymbol': {'hierarchicalDocumentSymbolSupport': true},
        'publishDiagnostics': {'relatedInformation': true, 'versionSupport': true},
        'codeAction': {'codeActionLiteralSupport': {'codeActionKind': {'valueSet': ['quickfix']}}}}}
      """;

  private final StringBuilder input = new StringBuilder();
  private int requests;

  static Session started(String capabilities) {
    return new Session()
        .request("initialize", "{'capabilities': " + capabilities + "}")
        .notification("initialized", "{}");
  }

  static Session with(String text) {
    return started(CAPABILITIES).open(text);
  }

  /** The result or the error of a request at the ‸ in the text. */
  static JsonElement ask(String marked, String method, String more) {
    return with(marked.replace("‸", "")).at(position(marked), method, more).answer();
  }

  static String position(String marked) {
    String[] lines = marked.substring(0, marked.indexOf('‸')).split("\r\n|\r|\n", -1);
    return "{'line': "
        + (lines.length - 1)
        + ", 'character': "
        + lines[lines.length - 1].length()
        + "}";
  }

  static String quote(String text) {
    return new JsonPrimitive(text).toString();
  }

  Session open(String text) {
    return notification(
        "textDocument/didOpen",
        "{'textDocument': {'uri': 'file:///a.pt', 'languageId': 'petit', 'version': 1, 'text': "
            + quote(text)
            + "}}");
  }

  Session at(String position, String method, String more) {
    return request(
        "textDocument/" + method,
        "{" + FILE + ", 'position': " + position + (more.isEmpty() ? "" : ", " + more) + "}");
  }

  Session request(String method, String params) {
    return json(
        "{'jsonrpc': '2.0', 'id': "
            + ++requests
            + ", 'method': '"
            + method
            + "', 'params': "
            + params
            + "}");
  }

  Session notification(String method, String params) {
    return json("{'jsonrpc': '2.0', 'method': '" + method + "', 'params': " + params + "}");
  }

  private Session json(String lenient) {
    return frame(JsonParser.parseString(lenient).toString());
  }

  Session frame(String body) {
    return raw("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  Session raw(String text) {
    input.append(text);
    return this;
  }

  Outcome run() {
    return petitc().input(input.toString()).run("lsp", "--stdio");
  }

  /** All that the server sent, which has to be frames and nothing else. */
  List<JsonObject> messages() {
    Outcome outcome = run();
    assertThat(outcome.err()).isEmpty();
    String bytes = new String(outcome.out().getBytes(UTF_8), ISO_8859_1);
    Matcher header = Pattern.compile("Content-Length: (\\d+)\r\n\r\n").matcher(bytes);
    List<JsonObject> messages = new ArrayList<>();
    for (int at = 0; at < bytes.length(); ) {
      assertThat(header.region(at, bytes.length()).lookingAt()).isTrue();
      at = header.end() + Integer.parseInt(header.group(1));
      String body = new String(bytes.substring(header.end(), at).getBytes(ISO_8859_1), UTF_8);
      messages.add(JsonParser.parseString(body).getAsJsonObject());
    }
    return messages;
  }

  /** The result, the error or the parameters of the last message. */
  JsonElement answer() {
    List<JsonObject> messages = messages();
    JsonObject last = messages.get(messages.size() - 1);
    return last.get(last.has("result") ? "result" : last.has("error") ? "error" : "params");
  }

  /** Follows a path such as {@code contents.value}. Where it meets a list, it follows each item. */
  static List<String> values(JsonElement json, String path) {
    if (json == null || json.isJsonNull()) {
      return List.of();
    } else if (json.isJsonArray()) {
      return json.getAsJsonArray().asList().stream()
          .flatMap(it -> values(it, path).stream())
          .toList();
    } else if (path.isEmpty()) {
      return List.of(json.isJsonPrimitive() ? json.getAsString() : range(json));
    }
    String[] steps = (path + ".").split("\\.", 2);
    return values(json.getAsJsonObject().get(steps[0]), steps[1].replaceAll("\\.$", ""));
  }

  /** A range as {@code 0:4-0:7}, or a position as {@code 0:4}. */
  private static String range(JsonElement json) {
    JsonObject it = json.getAsJsonObject();
    return it.has("line")
        ? it.get("line") + ":" + it.get("character")
        : range(it.get("start")) + "-" + range(it.get("end"));
  }

  static String apply(String text, JsonElement workspaceEdit) {
    return apply(
        text,
        workspaceEdit.getAsJsonObject().getAsJsonObject("changes").getAsJsonArray("file:///a.pt"));
  }

  static String apply(String text, JsonArray edits) {
    StringBuilder result = new StringBuilder(text);
    List<JsonElement> backwards = new ArrayList<>(edits.asList());
    backwards.sort(Comparator.comparing(edit -> -offset(text, edit, "start")));
    for (JsonElement edit : backwards) {
      result.replace(
          offset(text, edit, "start"), offset(text, edit, "end"), values(edit, "newText").get(0));
    }
    return result.toString();
  }

  private static int offset(String text, JsonElement edit, String side) {
    JsonObject position = edit.getAsJsonObject().getAsJsonObject("range").getAsJsonObject(side);
    Matcher lines =
        Pattern.compile("(?:[^\r\n]*+(?:\r\n|\r|\n)){" + position.get("line") + "}").matcher(text);
    assertThat(lines.lookingAt()).isTrue();
    return lines.end() + position.get("character").getAsInt();
  }
}
