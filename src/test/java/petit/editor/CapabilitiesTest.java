package petit.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.editor.Session.ALL;
import static petit.editor.Session.FILE;
import static petit.editor.Session.values;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The server sends an optional part of the protocol only if the client announced it. */
class CapabilitiesTest {
  private static final String PROGRAM = "f(double b) = 2 * b\ng(integer n) = f(1.0, 2.0)";
  private static final String IN_CALL = "{'line': 1, 'character': 17}";
  private static final String FIXES =
      "{" + FILE + ", 'range': " + ALL + ", 'context': {'diagnostics': []}}";
  private static final String APPLY_EDIT = "{'workspace': {'applyEdit': true}}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'publishDiagnostics': {'relatedInformation': true}  | "relatedInformation"
          'publishDiagnostics': {'versionSupport': true}      | "version":1}
          'hover': {'contentFormat': ['markdown']}            | "markdown"
          'hover': {'contentFormat': ['plaintext', 'markdown']} | "plaintext"
          'rename': {'prepareSupport': true}                  | "prepareProvider"
          'documentSymbol': {'hierarchicalDocumentSymbolSupport': true} | "children"
          'codeAction': {'codeActionLiteralSupport': {'codeActionKind': {'valueSet': []}}} | "quickfix"
          'codeAction': {'codeActionLiteralSupport': {'codeActionKind': {'valueSet': []}}, 'isPreferredSupport': true} | "isPreferred"
          'signatureHelp': {'signatureInformation': {'parameterInformation': {'labelOffsetSupport': true}}} | "label":[2,10]
          """)
  void anOptionalPartNeedsItsCapability(String capability, String part) {
    assertThat(everyAnswer("{'textDocument': {" + capability + "}}")).contains(part);
    assertThat(everyAnswer("{}")).doesNotContain(part);
    if (capability.contains("true")) {
      assertThat(everyAnswer("{'textDocument': {" + capability.replace("true", "false") + "}}"))
          .doesNotContain(part);
    }
  }

  @Test
  void aClientThatAnnouncesNothingGetsThePlainForms() {
    assertThat(everyAnswer("{}"))
        .contains("\"label\":\"double b\"", "\"contents\":{\"language\":", "note: line 1: ")
        .doesNotContain("codeActionProvider", "executeCommandProvider", "\"title\"");
  }

  private static String everyAnswer(String capabilities) {
    List<JsonObject> messages =
        Session.started(capabilities)
            .open(PROGRAM)
            .at(IN_CALL, "hover", "")
            .at(IN_CALL, "signatureHelp", "")
            .request("textDocument/documentSymbol", "{" + FILE + "}")
            .request("textDocument/codeAction", FIXES)
            .messages();
    assertThat(messages).noneMatch(it -> it.has("error"));
    return messages.toString();
  }

  @Test
  void withoutLiteralsAFixIsACommandThatAppliesAnEdit() {
    Session session =
        Session.started(APPLY_EDIT).open(PROGRAM).request("textDocument/codeAction", FIXES);
    JsonElement command = session.answer().getAsJsonArray().get(0);
    assertThat(
            values(
                session.messages().get(0), "result.capabilities.executeCommandProvider.commands"))
        .isEqualTo(values(command, "command"));

    JsonObject request =
        session.request("workspace/executeCommand", command.toString()).messages().get(3);
    assertThat(values(request, "method")).containsExactly("workspace/applyEdit");
    assertThat(Session.apply(PROGRAM, request.getAsJsonObject("params").get("edit")))
        .isEqualTo(PROGRAM.replace("2 * b", "2.0 * b"));

    session.frame(
        "{\"jsonrpc\":\"2.0\",\"id\":" + request.get("id") + ",\"result\":{\"applied\":true}}");
    assertThat(session.messages()).hasSize(5).noneMatch(it -> it.has("error"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          petit.applyFix | ['file:///a.pt', 0, 0]   | -32803
          petit.applyFix | ['file:///a.pt', 1, 9]   | -32803
          petit.applyFix | ['file:///a.pt', 1, 'x'] | -32602
          petit.applyFix | null                     | -32602
          petit.zebra    | ['file:///a.pt', 1, 0]   | -32602
          """)
  void anOldOrMalformedCommandIsRefused(String name, String arguments, String code) {
    String command = "{'command': '" + name + "', 'arguments': " + arguments + "}";
    Session session =
        Session.started(APPLY_EDIT).open(PROGRAM).request("workspace/executeCommand", command);
    assertThat(values(session.answer(), "code")).containsExactly(code);
  }
}
