package petit.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;
import static petit.testing.TestPrograms.FACTORIAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import petit.testing.Browser;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/** Tests the page in a real browser. An added script acts as the user and records the results. */
@Execution(ExecutionMode.CONCURRENT)
class HtmlTest {
  private static final String HELPERS =
      """
      const find = (pane, text) => [...document.querySelectorAll(`#${pane} [tabindex]`)].find(it => it.textContent.trim().startsWith(text));
      const hover = element => element.dispatchEvent(new MouseEvent("mousemove", {bubbles: true}));
      const focus = element => { element.focus(); element.dispatchEvent(new FocusEvent("focusin", {bubbles: true})); };
      const press = key => { document.activeElement.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true})); };
      const lit = (pane, how) => [...document.querySelectorAll(`#${pane} .${how}`)].map(it => it.textContent.trim()).join(" | ");
      """;

  @TempDir Path folder;

  private String browse(String page, String script) throws Exception {
    String probe =
        "<script>{"
            + HELPERS
            + "document.body.dataset.seen = encodeURIComponent((() => {"
            + script
            + "})());}</script>";
    Path file =
        Files.writeString(folder.resolve("page.html"), page.replace("</body>", probe + "</body>"));
    ProcessBuilder browser =
        Browser.chromium(folder.resolve("profile"), "--dump-dom", file.toUri().toString());
    Outcome outcome = Processes.run("", browser);
    Matcher seen = Pattern.compile("data-seen=\"([^\"]*)\"").matcher(outcome.out());
    assertThat(seen.find()).as(outcome.err()).isTrue();
    return java.net.URLDecoder.decode(seen.group(1), UTF_8);
  }

  private String onFactorial(String script) throws Exception {
    return browse(petitc().run("--emit=html", FACTORIAL).out(), script);
  }

  @Test
  void everyPaneHighlightsTheSameExpression() throws Exception {
    String seen =
        onFactorial(
            """
            return [["source", "-"], ["tokens", "-"], ["tree", "Sub"], ["ir", "%1 = sub"]].map(([pane, text]) => {
              hover(find(pane, text));
              return [lit("source", "within"), lit("tokens", "within"), lit("tree", "exact"), lit("ir", "within")].join("; ");
            }).join("\\n");
            """);
    assertThat(seen.lines())
        .hasSize(4)
        .containsOnly("n | - | 1; IDENTIFIER(n) | - | NATURAL(1); Sub integer; %1 = sub i32 %n, 1");
  }

  @Test
  void namesAndSymbolsHighlightEachOther() throws Exception {
    String script =
        """
        hover(find("source", "read"));
        const symbol = lit("symbols", "exact");
        hover(find("symbols", "n "));
        return symbol + "; " + lit("source", "exact");
        """;
    assertThat(onFactorial(script)).isEqualTo("read integer; integer | n | n | n | n");
  }

  @Test
  void theKeyboardDoesWhatThePointerDoes() throws Exception {
    String script =
        """
        focus(find("ir", "%1 = sub"));
        press("ArrowDown");
        focus(document.activeElement);
        const seen = lit("source", "within") + "; " + document.querySelectorAll('[tabindex="0"]').length;
        press("Escape");
        return seen + "; " + lit("source", "within");
        """;
    assertThat(onFactorial(script)).isEqualTo("factorial | ( | n | - | 1 | ); 5; ");
  }

  @Test
  void theThemeCanBeSwitched() throws Exception {
    String script =
        """
        const colour = () => getComputedStyle(document.body).backgroundColor;
        const before = colour();
        document.getElementById("theme").click();
        return colour() !== before;
        """;
    assertThat(onFactorial(script)).isEqualTo("true");
  }

  @Test
  void userTextIsEscaped() throws Exception {
    String line = "/* </script><img src=x> &amp; $TITLE */ f(integer n) = \"<b>\" <";
    String page =
        petitc().run("--emit=html", Files.writeString(folder.resolve("<i>$STYLE&.pt"), line)).out();
    String script =
        "return [document.querySelector('h1').textContent, document.querySelector('.line').textContent].join()";
    assertThat(browse(page, script)).isEqualTo(folder.resolve("<i>$STYLE&.pt") + "," + line);
  }

  @Test
  void aWrongProgramShowsTheStagesItReached() {
    Outcome outcome = petitc().input("f(integer n) = m\ng(integer n) = n").run("--emit=html");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out())
        .containsSubsequence(
            "marked error",
            "undeclared variable `m`",
            ">g<",
            "IDENTIFIER(m)",
            "Identifier(m)",
            "Parameters of g",
            "Not reached");
  }

  @Test
  void thePageIsSelfContained() {
    assertThat(petitc().run("--emit=html", FACTORIAL).out())
        .doesNotContainPattern("https?:|src=|href=|url\\(|@import");
  }

  @Test
  void graphvizDrawsTheDotView() throws Exception {
    Outcome drawn =
        Processes.run(petitc().run("--emit=dot", FACTORIAL).out(), Tools.need("dot"), "-Tsvg");
    assertThat(drawn.err()).isEmpty();
    assertThat(drawn.out()).contains(">Mul<", ">integer<");
  }

  @ParameterizedTest
  @ValueSource(strings = {"html", "parse"})
  void aProgramPastTheLimitHasNoView(String kind) {
    Outcome outcome =
        petitc().input("f(integer n) = n" + "+n".repeat(100_001)).run("--emit=" + kind);
    assertThat(outcome.err()).contains("limit-exceeded");
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void thePassesOfADeepTreeHaveShortLines() {
    assertThat(
            petitc()
                .input("f(integer n) = n" + "+n".repeat(500))
                .run("--emit=passes")
                .out()
                .lines())
        .allMatch(it -> it.length() < 120)
        .anyMatch(it -> it.contains("[500] "));
  }

  @Test
  void aProgramWithTooManyErrorsStillHasItsPage() {
    assertThat(petitc().input("f(integer n) = m\n".repeat(150)).run("--emit=html").out())
        .contains("</html>");
  }
}
