package petit.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.editor.Session.FILE;
import static petit.editor.Session.values;
import static petit.testing.Cli.petitc;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server's life cycle, its copy of the text, and its handling of bad messages. */
class ProtocolTest {
  private static final String PROGRAM = "f(integer n) = n";
  private static final String START = "{'line': 0, 'character': 0}";

  @Test
  void theStatusSaysWhetherItWasShutDown() {
    assertThat(
            Session.with(PROGRAM)
                .request("shutdown", "null")
                .notification("exit", "null")
                .run()
                .status())
        .isZero();
    assertThat(Session.with(PROGRAM).notification("exit", "null").run().status()).isEqualTo(1);
    assertThat(Session.with(PROGRAM).raw("Content-Length: 99\r\n\r\n{").run().status())
        .isEqualTo(1);
  }

  @Test
  void theHelpNamesTheCommand() { // The VS Code extension looks for this.
    assertThat(petitc().run("lsp", "--help").out()).contains("petitc lsp");
  }

  @Test
  void aRequestThatCannotBeAnsweredGetsAnError() {
    assertThat(code(Session.with(PROGRAM).request("petit/zebra", "{}"))).isEqualTo("-32601");
    assertThat(code(Session.with(PROGRAM).request("$/zebra", "{}"))).isEqualTo("-32601");

    assertThat(code(Session.with(PROGRAM).at(START, "implementation", ""))).isEqualTo("-32601");
    assertThat(code(Session.with(PROGRAM).request("textDocument/hover", "{}"))).isEqualTo("-32600");

    assertThat(code(Session.started("{}").at(START, "hover", ""))).isEqualTo("-32803");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "{nonsense",
        "[]",
        "42",
        "{}",
        "{\"id\": 1}",
        "{\"id\": {}, \"method\": 3}",
        "\u0000😀",
        "{\"jsonrpc\": \"2.0\", \"id\": 7, \"result\": 1}",
        "{\"jsonrpc\": \"2.0\", \"id\": 7, \"method\": \"textDocument/hover\"}",
        "{\"jsonrpc\": \"2.0\", \"id\": 7, \"method\": \"textDocument/hover\", \"params\": 3}",
        "{\"jsonrpc\": \"2.0\", \"method\": \"textDocument/didChange\", \"params\": {}}",
        "{\"jsonrpc\": \"2.0\", \"method\": \"textDocument/didOpen\"}",
        "{\"jsonrpc\": \"2.0\", \"method\": \"$/cancelRequest\", \"params\": {\"id\": 9}}",
        "{\"jsonrpc\": \"2.0\", \"method\": \"$/setTrace\", \"params\": {\"value\": \"off\"}}"
      })
  void aBadMessageDoesNotStopTheServer(String body) {
    assertStillServes(Session.with(PROGRAM).frame(body));
  }

  private static void assertStillServes(Session session) {
    assertThat(values(session.at(START, "hover", "").answer(), "contents.value"))
        .containsExactly("f(integer n) : integer");
  }

  @Test
  void diagnosticsHaveCodesHelpAndNotesInEveryFunction() {
    JsonElement published =
        Session.with("f(integer n) = n +* 2\ng(double x) = 2 * x\nh(integer n) = f(n, n) / 0")
            .answer();
    assertThat(values(published, "diagnostics.code"))
        .containsExactly("syntax", "incompatible-types", "argument-count", "division-by-zero");
    assertThat(values(published, "diagnostics.severity")).containsExactly("1", "1", "1", "2");
    assertThat(values(published, "diagnostics.message").get(1))
        .endsWith("\nhelp: Petit never converts numbers; write 2.0");
    assertThat(values(published, "diagnostics.relatedInformation.location.range"))
        .containsExactly("0:0-0:1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void columnsAreInUtf16(String end) {
    String text = "\uFEFF/*😀*/f(integer n) = x" + end + "/*😀😀*/ g(integer n) = y" + end;
    Session session = Session.with(text);
    assertThat(values(session.answer(), "diagnostics.range"))
        .containsExactly("0:22-0:23", "1:24-1:25");
  }

  @Test
  void ofManyChangesOnlyTheLastIsCompiled() {
    Session session = change("{'text': 'f('}, ".repeat(10_000) + "{'text': 'f(integer n) = zz'}");
    assertThat(session.messages()).hasSize(3);
    assertThat(values(session.answer(), "diagnostics.range")).containsExactly("0:15-0:17");
    assertThat(values(session.answer(), "version")).containsExactly("2");
  }

  @Test
  void aChangeOfARangeIsNotTakenForTheWholeText() {
    Session session = change("{'range': " + Session.ALL + ", 'text': 'g(integer n) = n'}");
    assertThat(code(session.at(START, "hover", ""))).isEqualTo("-32803");
  }

  private static Session change(String changes) {
    return Session.with(PROGRAM)
        .notification(
            "textDocument/didChange",
            "{'textDocument': {'uri': 'file:///a.pt', 'version': 2}, 'contentChanges': ["
                + changes
                + "]}");
  }

  @Test
  void aWholeNewTextReplacesTheOldAndClosingClearsTheErrors() {
    Session session =
        Session.with(PROGRAM)
            .notification(
                "textDocument/didChange",
                "{'textDocument': {'uri': 'file:///a.pt', 'version': 2}, 'contentChanges': [{'text': 'f('}]}");
    assertThat(values(session.answer(), "diagnostics.code")).containsExactly("syntax");
    assertThat(
            values(
                session.notification("textDocument/didClose", "{" + FILE + "}").answer(),
                "diagnostics.code"))
        .isEmpty();
  }

  @Test
  void everyRequestIsAnsweredAnywhereInAHalfTypedFile() {
    Random random = new Random(1);
    Session session = Session.started("{}");
    for (int seed = 0; seed < 150; seed++) {
      StringBuilder text = new StringBuilder(FormatterTest.scrambled(seed, 3));
      int cut = random.nextInt(Math.min(text.length(), 600));
      text.delete(
          cut,
          random.nextBoolean() ? text.length() : Math.min(text.length(), cut + random.nextInt(12)));
      session.open(text.toString());
      for (int place : List.of(0, cut, random.nextInt(text.length() + 1), text.length())) {
        String position = Session.position(text.substring(0, place) + "‸");
        for (String method :
            List.of("hover", "definition", "completion", "signatureHelp", "documentHighlight")) {
          session.at(position, method, "");
        }
      }
      session.request("textDocument/documentSymbol", "{" + FILE + "}");
      session.request("textDocument/inlayHint", "{" + FILE + ", 'range': " + Session.ALL + "}");
      session.request(
          "textDocument/codeAction",
          "{" + FILE + ", 'range': " + Session.ALL + ", 'context': {'diagnostics': []}}");
    }
    List<JsonObject> messages = session.messages();
    assertThat(messages).hasSize(1 + 150 * 24).filteredOn(it -> it.has("error")).isEmpty();
  }

  private static String code(Session session) {
    return values(session.answer(), "code").get(0);
  }
}
