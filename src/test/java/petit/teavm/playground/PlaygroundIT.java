package petit.teavm.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;
import static petit.testing.Tab.quote;

import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import petit.testing.Browser;
import petit.testing.HardDoubles;
import petit.testing.Outcome;
import petit.testing.Tab.Keystroke;
import petit.testing.TestPrograms;
import petit.view.trace.YaccNotation;

/** The built page, from a file, in Chromium. It leaves pictures of itself in target/screenshots. */
class PlaygroundIT {
  private static final Path PAGE = Path.of("target/playground.html").toAbsolutePath();
  private static final String STATUS = "document.getElementById('status').textContent";

  private static Browser browser;

  @BeforeAll
  static void start() throws Exception {
    browser =
        new Browser(Files.createTempDirectory(Path.of("target"), "chromium").toAbsolutePath());
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void thePageHasNoErrorsOfItsOwn() {
    assertThat(browser.errors()).isEmpty();
  }

  private static String fragment(String program) {
    return "#" + URLEncoder.encode(program, UTF_8).replace("+", "%20");
  }

  private static void open(String program) throws Exception {
    browser.resize(1600, 900);
    browser.open(PAGE.toUri() + (program.isEmpty() ? "" : fragment(program)));
  }

  /** Follows a link in the open page. */
  private static void show(String program) throws Exception {
    browser.evaluate(
        "new Promise(done => { addEventListener('hashchange', () => done(), {once: true}); location.hash = %s; })"
            .formatted(quote(fragment(program))));
  }

  private static String ir() throws Exception {
    return browser.text("#ir .pane > div", "\n");
  }

  private static String run() throws Exception {
    browser.click("#run");
    browser.await("document.getElementById('stop').disabled");
    return browser.evaluate(STATUS);
  }

  @Test
  void itIsOneSmallFile() throws Exception {
    assertThat(Files.size(PAGE)).isLessThan(2_000_000);
    open("");
    assertThat(browser.evaluate("performance.getEntriesByType('resource').length")).isEqualTo("0");
  }

  @Test
  void itGivesTheCommandLinesIrAndDiagnostics() throws Exception {
    open("");
    List<String> programs = new ArrayList<>();
    for (Path file : TestPrograms.endingIn(".pt")) {
      if (!file.startsWith("test-programs/encodings") && Files.size(file) > 0) {
        programs.add(TestPrograms.textOf(file));
      }
    }
    Files.readAllLines(Path.of("src/test/resources/mistakes.txt")).stream()
        .filter(line -> line.startsWith("  "))
        .forEach(line -> programs.add(line.replace('⏎', '\n')));
    programs.add(
        "f(double x) = 0.1000000000000000124900090270330110597658157348632812500000000001 + 9007199254740993.0");
    for (int i = 0; i < programs.size(); i++) {
      String text = programs.get(i).replaceAll("\r\n?", "\n");
      // The page's own function, without the drawing, which would take minutes for all of these.
      String both =
          browser.evaluate(
              """
              { const it = JSON.parse(compile(%s, %d, false, false, false));
                const lines = new DOMParser().parseFromString(it.panes.ir, "text/html").querySelectorAll("div");
                it.diagnostics.map(d => d.text).join("") + [...lines].map(line => line.textContent + "\\n").join(""); }"""
                  .formatted(quote(text), i % 3));
      Path file = Files.writeString(Path.of("target/program.pt"), text);
      Outcome expected = petitc().run("-O" + i % 3, file);
      assertThat(both)
          .as(text)
          .isEqualTo(expected.err().replace("target/", "") + asInThePage(expected.out()));
    }
  }

  /** The file's name is in the IR too, with its length. */
  private static String asInThePage(String ir) {
    return ir.replace("[18 x i8] c\"target/", "[11 x i8] c\"")
        .replaceAll("\\[18 x i8]\\* @petit.file", "[11 x i8]* @petit.file")
        .replace(
            Integer.toHexString("target/program.pt".hashCode()),
            Integer.toHexString("program.pt".hashCode()));
  }

  @Test
  void aLinkShowsItsIrAndNeverRuns() throws Exception {
    String program = "/* 100% <b>ação</b> 😀 */\nmain(integer i) = write(6 * 7)";
    open(program);
    assertThat(ir() + "\n").isEqualTo(petitc().input(program).run().out());
    assertThat(browser.text("#output, #status", "")).isEmpty();
    browser.open(PAGE.toUri() + "#f(integer%20n)%20=%20n%20%%202%E2");
    assertThat(browser.text("#editor .CodeMirror-line", "")).startsWith("f(integer n) = n % 2");
  }

  @Test
  void eachExampleInTheMenuPrintsWhatItShould() throws Exception {
    open("");
    List<String> names = List.of(browser.text("#menu button", " ").split(" "));
    assertThat(names).hasSizeGreaterThan(10);
    for (String name : names) {
      browser.click("#examples");
      browser.click("#menu :nth-child(" + (names.indexOf(name) + 1) + ")");
      assertThat(run()).isEqualTo("Finished, with status 0.");
      Path expected =
          Path.of("test-programs", name.equals("factorial") ? "" : "examples", name + ".out");
      assertThat(browser.text("#output", "")).isEqualTo(Files.readString(expected));
    }
  }

  @Test
  void arithmeticAndRunTimeErrorsAreTheCommandLines() throws Exception {
    open("");
    for (Path file : TestPrograms.endingIn(".pt")) {
      if (file.startsWith("test-programs/evaluation")
          && Files.exists(TestPrograms.sibling(file, ".out"))) {
        Path given = TestPrograms.sibling(file, ".in");
        String input = Files.exists(given) ? Files.readString(given) : "";
        String printed =
            browser.evaluate(
                "{ let all = ''; run(%s, %s, it => { all += it; }); all }"
                    .formatted(quote(Files.readString(file)), quote(input)));
        assertThat(printed)
            .as(file.toString())
            .isEqualTo(petitc().input(input).run("run", "--engine=interpreter", file).out());
      }
    }
    show("main(integer i) = write(1) + 1 / i");
    assertThat(run()).isEqualTo("program.pt:1:32: runtime error: division by zero");
    assertThat(browser.text("#output", "")).isEqualTo("1\n");
  }

  @Test
  void doublesArePrintedAsOnTheCommandLine() throws Exception {
    String program = HardDoubles.program();
    open("");
    assertThat(
            browser.evaluate(
                "{ let all = ''; run(%s, '', lines => { all += lines; }); all; }"
                    .formatted(quote(program))))
        .isEqualTo(petitc().input(program).run("run", "--engine=interpreter", "-").out());
  }

  @Test
  void typingUpdatesTheViewsAndTheAddress() throws Exception {
    open("f(double r) = r");
    browser.click(".CodeMirror-line");
    browser.press(Keystroke.END);
    browser.type(" * 2");
    browser.await("document.querySelector('#problems button') !== null");
    assertThat(browser.text("#problems", ""))
        .contains("program.pt:1:17: error: incompatible types", "write 2.0");
    assertThat(browser.text(".CodeMirror .marked.error", "")).isEqualTo("*");
    assertThat(browser.text(".CodeMirror .keyword", "")).isEqualTo("double");
    browser.type(".0");
    browser.await("new URLSearchParams(location.hash).get('program') === 'f(double r) = r * 2.0'");
    browser.await("document.querySelector('#problems button') === null");
    assertThat(ir()).contains("fmul double %r, 2.0");
    assertThat(browser.text("#problems", "")).isEmpty();
  }

  @Test
  void theEditorIsLinkedToTheStages() throws Exception {
    open("f(integer n) = 1 + n * 2");
    browser.pointAt("#tree [data-span='19 24']");
    assertThat(browser.text(".CodeMirror .within", " ")).isEqualTo("n * 2");
    browser.pointAt(".CodeMirror [data-span='19 24']");
    assertThat(browser.text("#ir .exact", "")).contains("mul i32 %n, 2");
  }

  @Test
  void theLevelChangesTheIr() throws Exception {
    open("f(integer n) = if n then f(n - 1) else 0");
    assertThat(ir()).contains("musttail");
    browser.evaluate("document.getElementById('level').focus()");
    browser.press(Keystroke.DOWN);
    assertThat(ir()).contains("loop.0").doesNotContain("musttail");
  }

  @Test
  void theParserStepsForwardsAndBack() throws Exception {
    String program = "f(integer n) = 2 * n + 1";
    open(program);
    browser.click("#show-parser");
    browser.click("#forward");
    List<String> trace = petitc().input(program).run("--emit=parse").out().lines().toList();
    for (String line : trace.subList(1, trace.size())) {
      assertThat(browser.text("#action", ""))
          .contains(
              YaccNotation.of(
                  line.substring(0, line.indexOf(" | ")).strip().replaceFirst("^\\w+ ", "")));
      browser.press(Keystroke.RIGHT);
    }
    for (int back = 0; back < 9; back++) {
      browser.click("#back");
    }
    assertThat(browser.text("#action", ""))
        .contains(
            "reduce expression: expression '*' expression",
            "%left '*' '/' binds tighter than %left '+' '-'");
    assertThat(browser.text("#stacks .exact td:last-child", " ")).isEqualTo("n * 2");
    assertThat(browser.text("#items .exact", ""))
        .isEqualTo("expression: expression '*' expression •");
    assertThat(browser.text("#forest .stacked", " "))
        .isEqualTo("heading = expression * expression");
    assertThat(browser.text("#forest .token", " ")).isEqualTo("f ( integer n ) = 2 * n");
    browser.click("#last");
    assertThat(browser.text("#forest .token", " ")).isEqualTo("f ( integer n ) = 2 * n + 1 $end");
  }

  @Test
  void theStepperHidesTheCalculatorAndLeavesNamesAlone() throws Exception {
    open("ADD(integer n) = n");
    browser.click("#show-parser");
    assertThat(browser.text("#items .scroll", ""))
        .contains("heading: • IDENTIFIER '(' parameters ')'")
        .doesNotContainIgnoringCase("eval");
    assertThat(browser.text("#action", "")).contains("IDENTIFIER(ADD)");
    browser.click("#forward");
    assertThat(browser.text("#items .exact", ""))
        .isEqualTo("heading: IDENTIFIER • '(' parameters ')'");
  }

  @Test
  void aLinkKeepsTheInputAndTheOptions() throws Exception {
    String program = "/* a+b & 100% #1 */ main(integer i) = write(read(0) / read(1))";
    open(program);
    browser.click("#extern");
    browser.click("#unchecked");
    browser.evaluate("document.getElementById('level').focus()");
    browser.press(Keystroke.DOWN);
    browser.click("#input");
    browser.type("+7 &\n2");
    browser.await("new URLSearchParams(location.hash).get('input')?.endsWith('2') === true");
    browser.open(browser.evaluate("location.href"));
    assertThat(browser.text("#input .CodeMirror-line", "\n")).isEqualTo("+7 &\n2");
    assertThat(browser.text("#editor .CodeMirror-line", "")).isEqualTo(program);
    assertThat(ir() + "\n")
        .isEqualTo(petitc().input(program).run("-O1", "--runtime=extern", "--unchecked").out());
  }

  @Test
  void formatAndTheQuickFixesChangeTheText() throws Exception {
    open("main(integer i)=write(half(2))\nhalf(double x)=x/2.0;");
    browser.click("#format");
    assertThat(browser.text("#format-status", "")).contains("syntax errors");
    for (String title : List.of("Remove ;", "Move half above main", "Change 2 to 2.0")) {
      String button =
          "[...document.querySelectorAll('.fix')].find(it => it.textContent === %s)"
              .formatted(quote("Fix: " + title));
      browser.await(button + " !== undefined");
      browser.evaluate(button + ".click()");
      browser.await(button + " === undefined");
    }
    browser.click("#format");
    assertThat(browser.evaluate("document.querySelector('.CodeMirror').CodeMirror.getValue()"))
        .isEqualTo("half(double x) = x / 2.0\n\nmain(integer i) = write(half(2.0))\n");
  }

  @Test
  void outputIsMarkedAsOldUntilTheNextRun() throws Exception {
    String isOld = "!document.getElementById('old').hidden";
    open("main(integer i) = write(1)");
    for (String edited : List.of(".CodeMirror-line", "#input")) {
      run();
      assertThat(browser.evaluate(isOld)).isEqualTo("false");
      browser.click(edited);
      browser.type(" ");
      assertThat(browser.evaluate(isOld)).isEqualTo("true");
    }
  }

  @Test
  void aTypeErrorLeavesTheSymbolsAndTheOtherTypes() throws Exception {
    open("f(double x) = x * 2\ng(integer n) = n");
    assertThat(browser.text("#symbols .pane > div", ","))
        .endsWith(",f,g integer,x double,n integer");
    assertThat(browser.text("#tree .pane > div", ","))
        .contains(",Mul,Identifier(x) double,Natural(2) integer,");
  }

  @Test
  void theFirstScreenFitsALaptopAndItsPanesMove() throws Exception {
    browser.resize(1366, 660); // What a browser leaves of a screen of 768.
    browser.open(PAGE.toUri().toString());
    String fits =
        "{ const it = document.querySelector('%s'); it.scrollWidth <= it.clientWidth && it.scrollHeight <= it.clientHeight }";
    for (String part : List.of("html", "#tree .pane", "#ir .pane")) {
      assertThat(browser.evaluate(fits.formatted(part))).as(part).isEqualTo("true");
    }
    int before = width("ir");
    browser.evaluate("document.getElementById('ir').previousElementSibling.focus()");
    browser.press(Keystroke.LEFT);
    assertThat(width("ir")).isBetween(before + 28, before + 32);
    for (String pane : List.of("tokens", "symbols", "tree")) {
      browser.click("#" + pane + " .close");
    }
    assertThat(width("ir")).isEqualTo(width("stages"));
    browser.click("#open-tree");
    assertThat(width("tree")).isPositive();

    browser.click("#show-card");
    assertThat(browser.evaluate(fits.formatted("#card"))).isEqualTo("true");
    assertThat(petitc().input(browser.text("#card pre", "")).run("--check"))
        .isEqualTo(Outcome.success(""));
    String remainder =
        browser
            .text("#card dl:last-child dd:nth-of-type(5)", "")
            .replace("a", "17")
            .replace("b", "5");
    assertThat(petitc().run("eval", "100 - " + remainder).out()).isEqualTo("98\n");
  }

  private static int width(String id) throws Exception {
    return Integer.parseInt(browser.evaluate("document.getElementById('" + id + "').offsetWidth"));
  }

  @Test
  void runAndStopWorkByKeyboard() throws Exception {
    open("spin(integer n) = spin(n)\nmain(integer i) = write(read(0)) + spin(0)");
    browser.click("#input");
    browser.type("42");
    browser.press(Keystroke.ENTER, true);
    browser.await(STATUS + ".includes('endless loop')");
    assertThat(browser.text("#output", "")).isEqualTo("42\n");
    browser.click("#stop");
    assertThat(browser.evaluate(STATUS)).isEqualTo("Stopped.");

    browser.click(".CodeMirror-line");
    browser.press(Keystroke.TAB);
    assertThat(browser.evaluate("document.activeElement.closest('.CodeMirror')")).isEqualTo("null");
  }

  @Test
  void eachLimitGivesAMessage() throws Exception {
    open("main(integer i) = main(write(i))");
    assertThat(run()).isEqualTo("Stopped after 10000 lines of output.");
    show("main(integer i) = 1 + main(i)");
    assertThat(run()).isEqualTo("runtime error: stack overflow in main");
    show("f(integer n) = " + "f(".repeat(16_000) + "n" + ")".repeat(16_000));
    assertThat(browser.text("#problems", "")).contains("nested too deeply");
    browser.click("#show-parser");
    browser.click("#last");
    assertThat(browser.text("#count", "")).isEqualTo("10000 of the first 10000");
    show("f(integer n) = n" + " ".repeat(50_000));
    assertThat(browser.text("#problems", "")).contains("up to 50000 characters");
  }

  @Test
  void noEmojiIsCorrupted() throws Exception {
    String string = "\"" + "😀".repeat(600) + "a" + "😀".repeat(600) + "\"";
    open(string);
    assertThat(browser.text("#tokens .pane > div", "")).isEqualTo("STRLIT(" + string + ")");
  }

  @Test
  void userTextIsEscaped() throws Exception {
    String program =
        "f(integer n) = \"</script><img src=x onerror=alert(1)>\" <b> &amp; /* <!-- */";
    open(program);
    browser.click("#show-parser");
    browser.click("#last");
    assertThat(browser.text("#editor .CodeMirror-line", "")).isEqualTo(program);
    assertThat(browser.text("#action", "")).contains("<img src=x");
    assertThat(browser.evaluate("document.querySelectorAll('img').length")).isEqualTo("0");
  }

  @Test
  void itFitsAPhoneAndAProjectorInLightAndDark() throws Exception {
    Path pictures = Files.createDirectories(Path.of("target/screenshots"));
    for (int[] size : new int[][] {{390, 844}, {1366, 768}, {1920, 1080}}) {
      browser.resize(size[0], size[1]);
      browser.open(PAGE.toUri().toString());
      run();
      for (String view : List.of("stages", "parser")) {
        browser.click("#show-" + view);
        if (view.equals("parser")) {
          browser.evaluate(
              "{ const it = document.getElementById('step'); it.value = 27; it.dispatchEvent(new Event('input')); }");
          browser.click("#theme");
        } else {
          browser.pointAt("#tree [style='--depth:6']");
        }
        assertThat(browser.evaluate("document.documentElement.scrollWidth"))
            .isEqualTo("" + size[0]);
        String picture =
            browser
                .call("Page.captureScreenshot", Map.of("captureBeyondViewport", true))
                .get("data")
                .getAsString();
        Files.write(
            pictures.resolve(view + "-" + size[0] + ".png"), Base64.getDecoder().decode(picture));
      }
    }
  }

  private static final String EDITOR = "document.querySelector('.CodeMirror').CodeMirror";

  @Test
  void theCallsAreATreeThatFoldsAndIsLinkedToTheSource() throws Exception {
    open(
        "f(integer n) = if n then n * f(n - 1) else 1 / get(7)\nmain(integer i) = set(3, 4) + f(2)");
    browser.click("#show-calls");
    String lines = "#calls .call";
    assertThat(browser.text(lines, "|"))
        .isEqualTo(
            "main(0) did not return|set(3, 4) = 0|f(2) did not return|f(1) did not return|f(0) did not return|get(7) = 0");
    assertThat(browser.text("#calls-status", "")).contains("division by zero");
    browser.click("#calls .call:nth-child(3)");
    assertThat(browser.text(lines, "|")).endsWith("f(2) did not return");
    assertThat(browser.text(".CodeMirror .within", "")).isEqualTo("f(2)");
    browser.click("#call-filter");
    browser.type("get, set");
    browser.await("document.querySelector('#calls button') === null");
    assertThat(browser.text(lines, "|")).isEqualTo("set(3, 4) = 0|get(7) = 0");
  }

  @Test
  void theCallsOfAnEndlessProgramAreCutOff() throws Exception {
    open("main(integer i) = main(i + 1)");
    browser.click("#show-calls");
    assertThat(browser.text("#calls-status", "")).contains("first 20000 calls");
    show("main(integer i) = 1 + main(i + 1)");
    assertThat(browser.text("#calls .call", "|"))
        .startsWith("main(0) …|main(1)")
        .contains("|[50] main(50)");
    show("f(integer n) = if n then f(n - 1) else 7\nmain(integer i) = write(f(30000))");
    browser.click("#call-filter");
    browser.type("write");
    browser.await("document.querySelector('#calls .pane').textContent === 'write(7) = 0'");
  }

  @Test
  void aLinkKeepsTheTutorialsStyle() throws Exception {
    String program = "f(integer n) = if n then 1 else 2";
    open(program);
    browser.click("#tutorial");
    browser.open(browser.evaluate("location.href"));
    assertThat(ir() + "\n").isEqualTo(petitc().input(program).run("--emit=tutorial").out());
  }

  @Test
  void anUnfinishedIfIsShownAndGetsItsElse() throws Exception {
    open("f(integer n) = if n then 2\n\nmain(integer i) = write(f(0))");
    assertThat(browser.text(".CodeMirror .noted", "")).isEqualTo("if");
    assertThat(browser.text(".fix", "")).isEqualTo("Fix: Insert else");
    browser.click(".fix");
    browser.type("7");
    assertThat(browser.evaluate(EDITOR + ".getLine(0)"))
        .isEqualTo("f(integer n) = if n then 2 else 7");
  }

  @Test
  void typingBesideTheParserDoesNotScroll() throws Exception {
    open("f(integer n) = 1" + "\n + 1".repeat(200));
    browser.click("#show-parser");
    browser.evaluate(EDITOR + ".focus(); " + EDITOR + ".setCursor(200, 9)");
    browser.type(" +");
    browser.await("document.querySelector('#problems button') !== null");
    assertThat(Double.parseDouble(browser.evaluate(EDITOR + ".getScrollInfo().top")))
        .isGreaterThan(1000);
  }

  @Test
  void theAddressIsSavedAtOnce() throws Exception {
    open("f(integer n) = 1");
    assertThat(
            browser.evaluate(
                EDITOR
                    + ".replaceRange('2', {line: 0, ch: 99}); new URLSearchParams(location.hash).get('program')"))
        .isEqualTo("f(integer n) = 12");
    // Chromium ignores the changes of an address after 200 in ten seconds.
    browser.evaluate(
        "for (let i = 0; i < 300; i++) "
            + EDITOR
            + ".replaceRange(i < 299 ? ' ' : '+ 7', {line: 0, ch: 999})");
    browser.await("new URLSearchParams(location.hash).get('program').endsWith('+ 7')");
  }

  @Test
  void aRunningProgramLooksRunningAndStopsWithItsPane() throws Exception {
    open("main(integer i) = main(i)");
    browser.click("#run");
    browser.click("#input");
    browser.type("1");
    assertThat(browser.text("#old", "")).contains("still running");
    assertThat(
            browser.evaluate(
                "getComputedStyle(document.getElementById('status')).textDecorationLine"))
        .isEqualTo("none");
    browser.click("#running .close");
    assertThat(browser.evaluate(STATUS)).isEqualTo("Stopped.");
  }

  @Test
  void aProgramThatWritesNothingSaysSo() throws Exception {
    open("main(integer i) = 720");
    assertThat(run())
        .isEqualTo(
            "Finished. The result of main is 720, which gives status 208. Nothing was written; write prints a value.");
  }
}
