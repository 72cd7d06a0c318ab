package petit.teavm.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;
import static petit.testing.Tab.quote;

import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import petit.testing.Tab;
import petit.testing.Tab.Keystroke;

/** A student at work on a long program, on a laptop. Each browser has a subclass. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class EditingTests {
  private static final String EDITOR = "document.querySelector('#editor .CodeMirror').CodeMirror";
  private static final String INPUT = "document.querySelector('#input .CodeMirror').CodeMirror";

  /** It has 61 lines. */
  private static final String PROGRAM =
      "f0(integer n) = n\n"
          + IntStream.range(1, 60)
              .mapToObj(i -> "f%d(integer n) = f%d(n) + %d\n".formatted(i, i - 1, i))
              .collect(joining())
          + "main(integer i) = write(f59(read(0)))";

  private Tab tab;

  abstract Tab start(Path profile) throws Exception;

  @BeforeAll
  void startTheBrowser() throws Exception {
    tab = start(Files.createTempDirectory(Path.of("target"), "browser").toAbsolutePath());
  }

  @AfterAll
  void stop() {
    if (tab != null) {
      tab.close();
    }
  }

  @AfterEach
  void thePageHasNoErrors() {
    assertThat(tab.errors()).isEmpty();
  }

  private void open(String program) throws Exception {
    tab.resize(1366, 660);
    tab.open(
        Path.of("target/playground.html").toAbsolutePath().toUri()
            + "#"
            + URLEncoder.encode(program, UTF_8).replace("+", "%20"));
  }

  private String program() throws Exception {
    return tab.evaluate(EDITOR + ".getValue()");
  }

  private String input() throws Exception {
    return tab.evaluate(INPUT + ".getValue()");
  }

  private double number(String script) throws Exception {
    return Double.parseDouble(tab.evaluate(script));
  }

  private double editorScroll() throws Exception {
    return number(EDITOR + ".getScrollInfo().top");
  }

  /** Walks from the first line to the end of another. */
  private void goToLine(int line) throws Exception {
    tab.click("#editor .CodeMirror-line");
    for (int i = 1; i < line; i++) {
      tab.press(Keystroke.DOWN);
    }
    tab.press(Keystroke.END);
  }

  private void chooseExample(String name) throws Exception {
    tab.click("#examples");
    tab.click(
        "#menu :nth-child("
            + (List.of(tab.text("#menu button", " ").split(" ")).indexOf(name) + 1)
            + ")");
  }

  /** Whether the start of an element's text is inside a box. */
  private boolean isInSight(String element, String box) throws Exception {
    return tab.evaluate(
            """
        { const range = new Range(); range.selectNodeContents([...document.querySelectorAll(%s)].at(-1));
          const it = range.getBoundingClientRect(), box = document.querySelector(%s).getBoundingClientRect();
          it.top >= box.top - 1 && it.bottom <= box.bottom + 1 && it.left >= box.left - 1 && it.left + 10 < box.right }"""
                .formatted(quote(element), quote(box)))
        .equals("true");
  }

  private boolean cursorIsInSight() throws Exception {
    return tab.evaluate(
            "{ const it = "
                + EDITOR
                + ".cursorCoords(true, 'window'), box = document.getElementById('editor').getBoundingClientRect(); it.top >= box.top - 1 && it.bottom <= box.bottom + 1 }")
        .equals("true");
  }

  @Test
  void undoTakesBackAnExampleWithItsInput() throws Exception {
    open(PROGRAM);
    goToLine(1);
    tab.type(" + 7");
    tab.click("#input");
    tab.type("5");
    String own = program();
    chooseExample("gcd");
    String example = input();
    assertThat(tab.text("#format-status", "")).contains("returns to what you had");
    tab.press(Keystroke.Z, true);
    assertThat(List.of(program(), input())).containsExactly(own, "5");
    tab.await("new URLSearchParams(location.hash).get('input') === '5'");
    tab.press(Keystroke.Y, true);
    assertThat(program()).contains("gcd");
    assertThat(input()).isEqualTo(example).isNotEqualTo("5");
    tab.evaluate("history.back()");
    tab.await(EDITOR + ".getValue() === " + quote(own));
  }

  @Test
  void theMenuChoosesOnlyOnEnter() throws Exception {
    open(PROGRAM);
    tab.click("#examples");
    for (Keystroke key : List.of(Keystroke.DOWN, Keystroke.DOWN, Keystroke.ESCAPE)) {
      tab.press(key);
    }
    tab.await("!document.getElementById('menu').matches(':popover-open')");
    assertThat(program()).isEqualTo(PROGRAM);
    tab.press(Keystroke.DOWN);
    tab.press(Keystroke.ENTER);
    assertThat(program()).contains("factorial");
  }

  @Test
  void undoElsewhereLeavesTheProgramAlone() throws Exception {
    open(PROGRAM);
    goToLine(1);
    tab.type(" + 7");
    String own = program();
    tab.click("#show-calls");
    for (String box : List.of("#call-filter", "#input")) {
      tab.click(box);
      tab.type("5");
      for (int i = 0; i < 4; i++) {
        tab.press(Keystroke.Z, true);
      }
    }
    assertThat(List.of(program(), input())).containsExactly(own, "");
    tab.type("5");
    chooseExample("gcd");
    tab.click("#input");
    tab.press(Keystroke.Z, true);
    assertThat(input()).isEqualTo("5");
    assertThat(program()).contains("gcd");
  }

  @ParameterizedTest
  @CsvSource({"stages, #tree .pane > :nth-child(3)", "calls, #calls .call"})
  void aRestingPointerDoesNotScrollTheEditor(String view, String row) throws Exception {
    open(PROGRAM);
    tab.click("#show-" + view);
    tab.click("#editor .CodeMirror-line");
    tab.pointAt(row);
    for (int i = 1; i < 31; i++) {
      tab.press(Keystroke.DOWN);
    }
    tab.press(Keystroke.END);
    double before = editorScroll();
    tab.type("000");
    tab.await("document.querySelector('#tree').textContent.includes('30000')");
    Thread.sleep(300); // A browser looks again at what is under the pointer only after a moment.
    assertThat(editorScroll()).isPositive().isEqualTo(before);
  }

  @Test
  void theListOfCallsStaysAndTheEditorFollowsIt() throws Exception {
    open(PROGRAM);
    tab.click("#show-calls");
    tab.pointAt("#calls .call");
    assertThat(tab.text("#editor .within", "")).startsWith("main(integeri)=");
    assertThat(isInSight("#editor .within", "#editor")).isTrue();
    tab.click("#calls .call:nth-child(58)");
    assertThat(tab.text("#editor .within", "")).isEqualTo("f4(n)");
    assertThat(isInSight("#editor .within", "#editor")).isTrue();
    String scroll = "document.querySelector('#calls .pane').scrollTop";
    double before = number(scroll);
    tab.pointAt("#editor .CodeMirror-line [data-span]");
    assertThat(number(scroll)).isPositive().isEqualTo(before);
  }

  @Test
  void theEditorShowsTheSourceOfANode() throws Exception {
    open(PROGRAM);
    tab.pointAt("#tree .pane > :last-child");
    assertThat(tab.text("#editor .within", "")).isEqualTo("0");
    assertThat(isInSight("#editor .within", "#editor")).isTrue();
  }

  @Test
  void errorsAndFormatKeepTheCursorsPlace() throws Exception {
    open(PROGRAM);
    goToLine(31);
    tab.type(" + (");
    tab.await("document.querySelector('#problems button') !== null");
    assertThat(cursorIsInSight()).isTrue();
    tab.type("4*4)");
    tab.click("#format");
    tab.type("+9");
    assertThat(program()).containsPattern("\n\nf30.* \\+ 30 \\+ \\(?4 \\* 4\\)?\\+9\n");
    assertThat(cursorIsInSight()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"'loop(n - 1 + 0 * one(n))', 600", "'1 + loop(n - 1)', 600"})
  void thePathToAFailedCallIsOpen(String step, int count) throws Exception {
    open(
        "one(integer n) = 1\nbad(integer n) = 1 / n\nloop(integer n) = if n then %s else bad(0) + 1\nmain(integer i) = loop(%d)"
            .formatted(step, count));
    tab.click("#show-calls");
    assertThat(tab.text("#calls .call:last-child", "")).endsWith("bad(0) did not return");
    assertThat(isInSight("#calls .call", "#calls .pane")).isTrue();
  }

  @Test
  void aLimitOfThePageIsNoFailureOfTheProgram() throws Exception {
    open("sum(integer n) = if n then n + sum(n - 1) else 0\nmain(integer i) = sum(9000)");
    tab.click("#show-calls");
    assertThat(tab.text("#calls .call", "|")).startsWith("main(0) = 40504500|");
    assertThat(tab.text("#calls-status", "")).contains("are made, but not shown");
    tab.click("#call-filter");
    tab.type("sum");
    chooseExample("fibonacci");
    assertThat(tab.text("#calls .call", "|")).startsWith("main(0)");
    assertThat(tab.text("#calls .unfinished", "")).isEmpty();
  }

  @Test
  void theErrorStaysAtAnInsertedElse() throws Exception {
    open("g(integer n) = if n then 2\n\n" + PROGRAM);
    tab.click(".fix");
    tab.await("document.querySelector('.fix') === null");
    assertThat(tab.text("#problems", "")).contains("program.pt:1:28", "needs a value");
  }

  @Test
  void nothingThatMattersIsOutOfSight() throws Exception {
    String deep = "main(integer i) = " + "if i then 1 else ".repeat(30) + "777";
    open(deep);
    tab.pointAt("#editor [data-span='%d %d']".formatted(deep.length() - 3, deep.length()));
    assertThat(isInSight("#tree .exact", "#tree .pane")).isTrue();

    tab.evaluate("document.getElementById('level').focus()");
    tab.press(Keystroke.DOWN);
    tab.await(
        "document.getElementById('level-note').textContent.includes('-O1 gives the same IR as -O0')");

    tab.click("#show-parser");
    for (int i = 0; i < 12; i++) {
      tab.click("#forward");
    }
    assertThat(tab.text("#items .scroll", "")).contains("THEN");
    assertThat(
            number(
                "{ const it = document.querySelector('#items .scroll'); it.scrollWidth - it.clientWidth }"))
        .isZero();

    tab.click("#show-stages");
    tab.pointAt("main > [role=separator]");
    tab.setButton(true);
    tab.movePointer(1360, 300);
    tab.setButton(false);
    assertThat(number("document.getElementById('views').offsetWidth")).isLessThan(100);
    assertThat(number("document.documentElement.scrollWidth")).isEqualTo(1366);

    Path page =
        Files.writeString(
            Files.createTempFile(Path.of("target"), "stages", ".html"),
            petitc().input(deep).run("--emit=html").out());
    tab.open(page.toAbsolutePath().toUri().toString());
    tab.pointAt("#source [data-span='%d %d']".formatted(deep.length() - 3, deep.length()));
    assertThat(isInSight("#tree .exact", "#tree .pane")).isTrue();
  }

  @Test
  void onAPhoneTheStatusHasALineOfItsOwn() throws Exception {
    open("main(integer i) = 720");
    tab.resize(390, 700);
    tab.click("#run");
    tab.await("document.getElementById('status').textContent.includes('720')");
    assertThat(number("document.getElementById('status').offsetWidth")).isGreaterThan(300);
    assertThat(number("document.getElementById('output').offsetHeight")).isGreaterThan(90);
  }

  @Test
  void aLinkWithNoProgramKeepsItsInput() throws Exception {
    tab.open(
        Path.of("target/playground.html").toAbsolutePath().toUri() + "#v=2&input=1+2&program=");
    tab.click("#editor");
    tab.type("m");
    assertThat(input()).isEqualTo("1 2");
  }

  @Test
  void undoAfterARunReturnsToTheSameLine() throws Exception {
    open(PROGRAM);
    goToLine(41);
    chooseExample("gcd");
    tab.click("#run");
    tab.press(Keystroke.Z, true);
    assertThat(program()).isEqualTo(PROGRAM);
    assertThat(editorScroll()).isPositive();
    assertThat(cursorIsInSight()).isTrue();
  }
}
