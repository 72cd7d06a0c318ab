package petit.course.compare;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import petit.course.compare.answer.BaselineWords;
import petit.course.compare.answer.CompilerOutput;
import petit.course.compare.answer.Fault;
import petit.course.compare.answer.Fault.FaultKind;
import petit.course.compare.exam.Sample;
import petit.course.compare.exam.Stage;
import petit.course.compare.exam.TestOracle;

/** Checks answers whose wording differs from that of the sample solutions. */
class AnswerTest {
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

  private static FaultKind verdict(
      Stage stage, String program, String out, BaselineWords baseline) {
    Fault fault =
        TestOracle.testFor(Sample.ofFile("a.pt", program, ""), stage, 1000)
            .expected()
            .check(new CompilerOutput(program, 0, out, "", baseline));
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
    assertThat(verdict(Stage.TOKENS, STRAY, message, BaselineWords.NONE)).isNull();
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
    assertThat(verdict(Stage.TOKENS, STRAY, message, BaselineWords.NONE))
        .isEqualTo(FaultKind.MISPLACED);
  }

  @Test
  void aTabCountsAsOneOrMoreColumns() {
    for (int column : new int[] {2, 5, 9}) {
      assertThat(verdict(Stage.TOKENS, "\t#", "error 1:" + column, BaselineWords.NONE)).isNull();
    }
    assertThat(verdict(Stage.TOKENS, "\t#", "error 1:1", BaselineWords.NONE))
        .isEqualTo(FaultKind.MISPLACED);
  }

  @Test
  void aSymbolTableWithPositionsIsNotAnError() {
    String table = "parameter n : integer, at line 1 col 11\n";
    BaselineWords baseline =
        BaselineWords.NONE.learn(
            new CompilerOutput("f(integer n) = n", 0, table + TREE, "", BaselineWords.NONE),
            Stage.SYMBOLS::isNormalOutput);
    assertThat(verdict(Stage.SYMBOLS, "f(integer n) = n", table + TREE, baseline)).isNull();
    assertThat(verdict(Stage.SYMBOLS, "f(integer n) = m", table + TREE, baseline))
        .isEqualTo(FaultKind.ACCEPTED);
    assertThat(
            verdict(
                Stage.SYMBOLS, "f(integer n) = m", "m fehlt: line 1 col 16\n" + table, baseline))
        .isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,-2", "1, -2", "Result: 1\nResult: -2\n", "> 1\n> -2\n> "})
  void valuesMayBeLaidOutInAnyWay(String out) {
    assertThat(verdict(Stage.EVAL, "1, 0 - 2\n", out, BaselineWords.NONE)).isNull();
  }
}
