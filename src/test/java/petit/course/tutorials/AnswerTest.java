package petit.course.tutorials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.course.judge.Fault;
import petit.course.judge.Problem.Kind;
import petit.course.tutorials.answer.BaselineWords;
import petit.course.tutorials.answer.CompilerHabits;
import petit.course.tutorials.answer.CompilerOutput;
import petit.course.tutorials.exam.Sample;
import petit.course.tutorials.exam.Tutorial;
import petit.course.tutorials.numbered.Tutorials;
import petit.process.RunResult;
import petit.process.RunResult.Ending;

/** Checks answers whose wording differs from that of the sample solutions. */
class AnswerTest {
  private static final Tutorial TOKENS = Tutorials.numbered(2);
  private static final Tutorial EVAL = Tutorials.numbered(3);
  private static final Tutorial SYMBOLS = Tutorials.numbered(5);
  private static final String STRAY = "\n\n    #\n";
  private static final String TREE =
      """
      Program
      __Function
      ____Identifier(f)
      ____Parameters
      ______Parameter
      ________Integer
      ________Identifier(n)
      ____Identifier(n) - integer
      """;

  private static Kind verdict(
      Tutorial tutorial, String program, String out, BaselineWords baseline) {
    Fault fault =
        tutorial
            .testFor(Sample.ofFile("a.pt", program, ""), 1000)
            .expected()
            .check(
                CompilerOutput.of(
                    program,
                    new RunResult(Ending.EXITED, 0, out.getBytes(UTF_8), "", Duration.ZERO),
                    CompilerHabits.NONE.withWords(baseline)));
    return fault == null ? null : fault.kind();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3:5: #",
        "<stdin>:3:5: error: stray '#' in program\n    3 |     #\n      |     ^",
        "Zeile 3, Spalte 5: unbekanntes Zeichen",
        "error 1: column 5 of line 3",
        "ERROR at L3:C5 (ASCII 35)",
        "lexical error (3, 5)",
        "Error: stray #\nLine: 3\nColumn: 5",
        "line 3, character 5: #",
        "3.5-3.6: bad",
        "{\"line\": 3, \"column\": 5}",
        "\u001B[31merror\u001B[0m: line \u001B[1m3\u001B[0m, col 5",
        "Illegal character #\n  at line 3\n  at column 5\n1 error found"
      })
  void anErrorMayHaveAnyWording(String message) {
    assertThat(verdict(TOKENS, STRAY, message, BaselineWords.NONE)).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "error: #",
        "error on line 3",
        "5:3: error",
        "Line 5, column 3",
        "Line 3, column 15",
        "error 13:5"
      })
  void anErrorMustNameTheRightPosition(String message) {
    assertThat(verdict(TOKENS, STRAY, message, BaselineWords.NONE)).isEqualTo(Kind.MISPLACED);
  }

  @Test
  void aTabCountsAsOneOrMoreColumns() {
    for (int column : new int[] {2, 5, 9}) {
      assertThat(verdict(TOKENS, "\t#", "error 1:" + column, BaselineWords.NONE)).isNull();
    }
    assertThat(verdict(TOKENS, "\t#", "error 1:1", BaselineWords.NONE)).isEqualTo(Kind.MISPLACED);
  }

  @Test
  void aSymbolTableWithPositionsIsNotAnError() {
    String table = "parameter n : integer, at line 1 col 11\n";
    BaselineWords baseline =
        BaselineWords.NONE.learn(
            CompilerOutput.of(
                "f(integer n) = n",
                RunResult.of(0, (table + TREE).getBytes(UTF_8), "", Duration.ZERO),
                CompilerHabits.NONE),
            SYMBOLS.stage()::isResult);
    assertThat(verdict(SYMBOLS, "f(integer n) = n", table + TREE, baseline)).isNull();
    assertThat(verdict(SYMBOLS, "f(integer n) = m", table + TREE, baseline))
        .isEqualTo(Kind.ERROR_MISSED);
    assertThat(verdict(SYMBOLS, "f(integer n) = m", "m fehlt: line 1 col 16\n" + table, baseline))
        .isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,-2", "1, -2", "Result: 1\nResult: -2\n", "> 1\n> -2\n> "})
  void valuesMayBeLaidOutInAnyWay(String out) {
    assertThat(verdict(EVAL, "1, 0 - 2\n", out, BaselineWords.NONE)).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NATURAL (7)",
        "natural(7)",
        "NAT: 7",
        "NUMBER[7]",
        "  NATURAL(7)",
        "NATURAL 7",
        "NATURAL(7);",
        "Token: NATURAL(7)",
        "<NATURAL, 7>"
      })
  void anotherNotationForATokenIsOnlyASlip(String out) {
    assertThat(verdict(TOKENS, "7", out, BaselineWords.NONE)).isEqualTo(Kind.FORMAT);
    assertThat(verdict(TOKENS, "8", out, BaselineWords.NONE)).isEqualTo(Kind.WRONG_OUTPUT);
  }

  @Test
  void twoErrorsAtOnePlaceAreMisplacedAndNotMissing() {
    assertThat(verdict(TOKENS, "##", "error 1:1\nerror 1:1\n", BaselineWords.NONE))
        .isEqualTo(Kind.MISPLACED);
    assertThat(verdict(TOKENS, "##", "error 1:1\n", BaselineWords.NONE))
        .isEqualTo(Kind.ERROR_MISSED);
  }

  @ParameterizedTest
  @ValueSource(strings = {" type: %s", ":%s", " [%s]", " (%s_type)", " <%S>", "\t%s"})
  void aTypeMayHaveAnyNotation(String notation) {
    String untyped = TREE.replace("\n", notation.formatted("none") + "\n");
    String tree =
        untyped.replace(" - integer" + notation.formatted("none"), notation.formatted("integer"));
    assertThat(verdict(SYMBOLS, "f(integer n) = n", tree, BaselineWords.NONE)).isNull();
    assertThat(
            verdict(
                SYMBOLS, "f(integer n) = n", untyped.replace(" - integer", ""), BaselineWords.NONE))
        .isEqualTo(Kind.WRONG_TYPE);
  }

  @ParameterizedTest
  @CsvSource({
    "__, ..",
    "__, '  '",
    "__, _",
    "Identifier(, Identifier (",
    "Parameters, Params",
    "Program, PROGRAM",
    "Program, Programa",
    "Program, Root",
    "Program, AST_Root",
    "Program, Root node",
    "Function, Função",
    "Integer, Node",
    "Integer, Integer((null))"
  })
  void anotherNotationForATreeIsOnlyASlip(String ours, String theirs) {
    String tree = TREE.replace(ours, theirs);
    assertThat(verdict(SYMBOLS, "f(integer n) = n", tree, BaselineWords.NONE))
        .isEqualTo(Kind.FORMAT);
    assertThat(verdict(SYMBOLS, "g(integer n) = n", tree, BaselineWords.NONE))
        .isEqualTo(Kind.WRONG_OUTPUT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"12", "1.000000, 2.000000"})
  void anotherNotationForValuesIsOnlyASlip(String out) {
    assertThat(verdict(EVAL, "1, 2\n", out, BaselineWords.NONE)).isEqualTo(Kind.FORMAT);
  }

  @Test
  void aDiffShowsNoTypeThatWasNotPrinted() {
    String program = "f(integer n) = if n then n else n";
    String tree =
        TREE.replace(
            "____Identifier(n) - integer\n", "____If\n" + "______Identifier(n)\n".repeat(3));
    RunResult run = RunResult.of(0, tree.getBytes(UTF_8), "", Duration.ZERO);
    Fault fault =
        SYMBOLS
            .testFor(Sample.ofFile("a.pt", program, ""), 1000)
            .expected()
            .check(CompilerOutput.of(program, run, CompilerHabits.NONE));
    assertThat(fault.details().get(0).text()).contains(" ____If\n-______Identifier(n) - integer");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Function(f)\nParameters",
        "Name____Type____Parameters",
        "____Global__Functions____",
        "______END______",
        "Program\nFunction",
        "Program symbols:\n  function f",
        "Program accepted\n________________"
      })
  void aHeadingBeforeOrAfterTheTreeIsNoNode(String heading) {
    assertThat(verdict(SYMBOLS, "f(integer n) = n", heading + "\n" + TREE, BaselineWords.NONE))
        .isNull();
    if (!heading.equals("Program\nFunction")) {
      assertThat(verdict(SYMBOLS, "f(integer n) = n", TREE + heading + "\n", BaselineWords.NONE))
          .isNull();
    }
  }

  @Test
  void aStringMayLookLikeATokenAndAMessage() {
    assertThat(verdict(TOKENS, "\"a)line 3\"\n", "STRLIT(\"a)line 3\")\n", BaselineWords.NONE))
        .isNull();
  }

  @Test
  void oneNameForTwoKindsOfNodeIsWrong() {
    assertThat(
            verdict(
                SYMBOLS,
                "f(integer n) = n",
                TREE.replaceAll("Integer|Parameters", "Node"),
                BaselineWords.NONE))
        .isEqualTo(Kind.WRONG_OUTPUT);
  }

  @Test
  void anEscapeMayBeReportedInTheMiddleOfAString() {
    String out = "STRLIT(\"aLine 1, column 3: invalid escape sequence (\\z)\nb\")\n";
    assertThat(verdict(TOKENS, "\"a\\zb\"\n", out, BaselineWords.NONE)).isNull();
  }
}
