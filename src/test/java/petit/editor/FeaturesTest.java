package petit.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.editor.Session.ALL;
import static petit.editor.Session.FILE;
import static petit.editor.Session.ask;
import static petit.editor.Session.values;
import static petit.testing.Cli.petitc;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each feature of the server. ‸ is the cursor, and ⏎ a line break. */
class FeaturesTest {
  private static final String ABOVE =
      "/* A note. */\n\n/* Halves x,\n * exactly. */\nhalf(double x) = x / 2.0 /* no doc */\n";

  private static String lines(String text) {
    return text.replace('⏎', '\n');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f(integer n) = ha‸lf(1.0)             | half(double x) : double⏎⏎Halves x,⏎exactly.
          ‸f(integer n) = half(1.0)             | f(integer n) : double
          f(integer n) = ‸n                     | integer n
          f(double half) = half(‸half)          | double half
          f(integer n) = ‸1.5                   | double
          f(double y) = y ‸* y                  | double
          f(double y) = ‸if y then 1 else 2     | integer
          f(double y) = (if y ‸then y else y)   | double
          f(double y) = ‸write(y)               | write(double value) : integer⏎⏎Prints the number on a line, and returns 0.
          f(double y) = ‸write(y) +             | write(double value) : integer⏎⏎Prints the number on a line, and returns 0.
          f(integer n) = ‸n + * 2               | integer n
          ‸f(integer n) = n + * 2               | f(integer n)
          f(integer n) = n ‸* 2.0               | ''
          f(integer n) = n /* ‸n */ + 1         | ''
          f(integer n) = ‸m                     | ''
          """)
  void hover(String text, String expected) {
    assertThat(String.join("", values(ask(ABOVE + text, "hover", ""), "contents.value")))
        .isEqualTo(lines(expected));
  }

  @Test
  void aCommentIsNeverTakenForMarkdown() {
    JsonElement hover =
        Session.started("{'textDocument': {'hover': {'contentFormat': ['markdown']}}}")
            .open("/* a*b*c ``` <b> */\nf(integer n) = n")
            .at("{'line': 1, 'character': 0}", "hover", "")
            .answer();
    assertThat(values(hover, "contents.value"))
        .containsExactly(
            "```petit\nf(integer n) : integer\n```\n``````text\na*b*c ``` <b>\n``````");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n(integer n) = n(n‸)               | 0:10-0:11 | 0:17-0:18
          n(integer n) = ‸n(n)               | 0:0-0:1   | 0:15-0:16
          f(integer n) = n⏎g(integer n) = ‸n | 1:10-1:11 | 1:15-1:16
          f(integer n) = g‸(1)⏎g(integer n) = | 1:0-1:1   | 0:15-0:16
          f(integer n) = ‸write(write(1))    | ''        | 0:15-0:20 0:21-0:26
          """)
  void definitionAndReferences(String text, String definition, String uses) {
    assertThat(String.join(" ", values(ask(lines(text), "definition", ""), "range")))
        .isEqualTo(definition);
    String without = "'context': {'includeDeclaration': false}";
    assertThat(String.join(" ", values(ask(lines(text), "references", without), "range")))
        .isEqualTo(uses);
    String with = "'context': {'includeDeclaration': true}";
    assertThat(values(ask(lines(text), "references", with), "range"))
        .containsExactlyInAnyOrder((definition + " " + uses).strip().split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n(integer ‸n) = n(n) /* n */⏎g(integer n) = n | k | n(integer k) = n(k) /* n */⏎g(integer n) = n
          ‸n(integer n) = n(n)⏎g(integer n) = n(n)      | k | k(integer n) = k(n)⏎g(integer n) = k(n)
          ‸f(integer n) = f(n)                          | n | n(integer n) = n(n)
          f(integer ‸n) = f(n)                          | write | f(integer write) = f(write)
          ‸f(integer n) = n                             | get | get(integer n) = n
          f(integer ‸n) = n + * n⏎g(n) = n              | k | f(integer k) = k + * k⏎g(n) = n
          f(integer ‸n) =⏎write(n) +⏎write(n +)         | k | f(integer k) =⏎write(k) +⏎write(k +)
          f(integer ‸n) = n +⏎  g(int n) = n            | k | f(integer k) = k +⏎  g(int n) = n
          f(integer n) = 1⏎‸f(integer n) = 2            | g | f(integer n) = 1⏎g(integer n) = 2
          ‸f(integer n) = 1⏎g(integer n) = 2            | g | the program already defines or calls a function `g`
          ‸f(integer n) = get(n)                        | get | the program already defines or calls a function `get`
          f(integer ‸a, integer b) = a                  | b | `f` already uses the name `b`
          f(integer ‸a) = a + typo                      | typo | `f` already uses the name `typo`
          ‸f(integer n) = n                             | read | `read` is built in
          f(integer n) = ‸write(n)                      | out | `write` is built in
          f(integer ‸n) = n                             | then | `then` is a keyword
          f(integer ‸n) = n                             | a_b | `a_b` is not a name; a name is an ASCII letter, and then letters and digits
          """)
  void rename(String text, String name, String expected) {
    JsonElement answer = ask(lines(text), "rename", "'newName': '" + name + "'");
    List<String> refusal = values(answer, "message");
    assertThat(
            refusal.isEmpty()
                ? Session.apply(lines(text).replace("‸", ""), answer)
                : refusal.get(0))
        .isEqualTo(lines(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f(integer n) = ‸⏎g(integer m) = m       | n half f write read set get if
          f(integer n) = 1 + wr‸                  | n half f write read set get if
          f(integer n) = half(‸                   | n half f write read set get if
          f(integer n) = n + * 2 + ‸              | n half f write read set get if
          f(integer n) = if n th‸                 | then
          f(integer n) = if n then 1 ‸            | else
          f(‸                                     | integer double
          f(integer n) = n + * 2⏎g(integer a, d‸  | integer double
          f(integer ‸                             | ''
          f(integer n) = /* ‸ */ 1                | ''
          """)
  void completion(String text, String expected) {
    assertThat(String.join(" ", values(ask(ABOVE + lines(text), "completion", ""), "label")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f(integer n) = half(‸                 | half(double x) : double | 0
          f(integer n) = set(get(1), (n + ‸     | set(integer address, integer value) : integer | 1
          f(integer n) = set(get(1‸), n)        | get(integer address) : integer | 0
          f(integer n) = write(half(1.0)‸)      | write(double value) : integer | 0
          f(double y) = write((y)‸)             | write(double value) : integer | 0
          f(integer a, integer ab) = f(1, ‸     | f(integer a, integer ab) | 1
          """)
  void signatureHelp(String text, String signature, int argument) {
    JsonElement help = ask(ABOVE + text, "signatureHelp", "");
    int active = Integer.parseInt(values(help, "activeSignature").get(0));
    assertThat(values(help, "signatures.label").get(active)).isEqualTo(signature);
    assertThat(values(help, "activeParameter")).containsExactly("" + argument);
  }

  @Test
  void thereIsNoSignatureOutsideACall() {
    for (String text :
        List.of("f(integer ‸n) = 1", "f(integer n) = f(1) ‸+ 2", "f(‸integer n) = 1")) {
      assertThat(ask(text, "signatureHelp", "").isJsonNull()).isTrue();
    }
  }

  @Test
  void symbolsAndHints() {
    String text = "f(integer n, double x /**/ ) = (x)\ng(integer n) = n +\n\nh(integer n) = n";
    JsonElement symbols =
        Session.with(text).request("textDocument/documentSymbol", "{" + FILE + "}").answer();
    assertThat(values(symbols, "range")).containsExactly("0:0-0:34", "1:0-1:18", "3:0-3:16");
    assertThat(values(symbols, "children.name")).containsExactly("n", "x", "n", "n");
    JsonElement flat =
        Session.started("{}")
            .open(text)
            .request("textDocument/documentSymbol", "{" + FILE + "}")
            .answer();
    assertThat(values(flat, "location.range")).isEqualTo(values(symbols, "range"));

    JsonElement hints =
        Session.with(text)
            .request("textDocument/inlayHint", "{" + FILE + ", 'range': " + ALL + "}")
            .answer();
    assertThat(values(hints, "label")).containsExactly(": double", ": integer");
    assertThat(values(hints, "position")).containsExactly("0:28", "3:12");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f(double r) = ‸2 * r | Change `2` to `2.0` | f(double r) = 2.0 * r
          f(integer total) = to‸tl | Change `totl` to `total` | f(integer total) = total
          f(integer n) = n‸; | Remove `;` | f(integer n) = n
          f(integer n) = read(‸) | Insert `0` | f(integer n) = read(0)
          a(integer x) = ‸b(x) + x⏎b(integer x) = (1)c(integer y) = 2 | Move `b` above `a` | b(integer x) = (1)⏎⏎a(integer x) = b(x) + x⏎c(integer y) = 2
          a(integer x) = ‸c(x)⏎b(integer x) = 1 /* 1⏎*/ /* 2 */⏎c(integer y) = b(y) | Move `c`, with what it calls, above `a` | b(integer x) = 1 /* 1⏎*/ /* 2 */⏎⏎c(integer y) = b(y)⏎⏎a(integer x) = c(x)
          /* f */⏎f(integer n) = ‸g(n)⏎⏎/* g */⏎g(integer n) = (n) /* end */⏎ | Move `g` above `f` | /* g */⏎g(integer n) = (n) /* end */⏎⏎/* f */⏎f(integer n) = g(n)⏎
          f(integer n) = ‸h(n)⏎g(integer n) = n⏎k(integer n) = n⏎h(integer n) = g(n) | Move `h`, with what it calls, above `f` | g(integer n) = n⏎⏎h(integer n) = g(n)⏎⏎f(integer n) = h(n)⏎k(integer n) = n
          """)
  void quickFix(String text, String title, String fixed) {
    for (String end : List.of("\n", "\r\n")) {
      String marked = text.replace("⏎", end);
      JsonArray actions = actions(marked);
      assertThat(values(actions, "title")).containsExactly(title);
      String result =
          Session.apply(marked.replace("‸", ""), actions.get(0).getAsJsonObject().get("edit"));
      assertThat(result).isEqualTo(fixed.replace("⏎", end));
      assertThat(values(Session.with(result).answer(), "diagnostics.code")).isEmpty();
    }
  }

  @Test
  void functionsThatCallEachOtherHaveNoFix() {
    assertThat(actions("f(integer n) = ‸g(n)\ng(integer n) = h(n)\nh(integer n) = f(n)")).isEmpty();
  }

  private static JsonArray actions(String marked) {
    String at = Session.position(marked);
    return Session.with(marked.replace("‸", ""))
        .request(
            "textDocument/codeAction",
            "{"
                + FILE
                + ", 'range': {'start': "
                + at
                + ", 'end': "
                + at
                + "}, 'context': {'diagnostics': []}}")
        .answer()
        .getAsJsonArray();
  }

  @Test
  void formatting() {
    String text = "\uFEFFf(integer n)=n+1/*😀*/\r\n\r\n";
    assertThat(Session.apply(text, formattingOf(text)))
        .isEqualTo("\uFEFFf(integer n) = n + 1 /*😀*/\r\n");
    assertThat(formattingOf("f(integer n) = n\n")).isEmpty();
    assertThat(formattingOf("f(integer n)=n+")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a(integer n)=n⏎⏎b(integer n) = n⏎⏎c(integer n)=n⏎ | 0:0-0:14 4:0-4:14
          a(integer n) = n⏎b(integer n) = n⏎                | 1:0-1:0
          a(integer n) = n⏎⏎⏎b(integer n) = n⏎              | 2:0-3:0
          a(integer n) = n ⏎⏎ b(integer n) = n⏎             | 0:0-0:17 2:0-2:17
          a(integer n) =⏎n⏎⏎b(integer n) = n⏎               | 0:0-1:1
          a(integer n) = n⏎⏎b(integer n) = n                | 2:0-2:16
          a(integer\u00A0n) = n⏎⏎b(integer n) = n⏎          | 0:0-0:16
          /*⏎é⏎⏎*/⏎a(integer n)=n⏎                          | 4:0-4:14
          """)
  void formattingEditsOnlyTheLinesThatChange(String text, String ranges) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertThat(values(formattingOf(text.replace("⏎", end)), "range"))
          .containsExactly(ranges.split(" "));
    }
  }

  @Test
  void formattingEditsGiveWhatFmtGives() {
    for (int seed = 0; seed < 40; seed++) {
      String text = FormatterTest.scrambled(seed, 3);
      assertThat(Session.apply(text, formattingOf(text)))
          .isEqualTo(petitc().input(text).run("fmt").out());
    }
  }

  @Test
  @Timeout(60)
  void formattingIsQuickWhenEveryLineOfALargeFileChanges() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 50_000; i++) {
      text.append("f").append(i).append("(integer n)=n\n\n");
    }
    assertThat(formattingOf(text.toString()).size()).isEqualTo(50_000);
  }

  private static JsonArray formattingOf(String text) {
    return Session.with(text)
        .request(
            "textDocument/formatting",
            "{" + FILE + ", 'options': {'tabSize': 8, 'insertSpaces': false}}")
        .answer()
        .getAsJsonArray();
  }
}
