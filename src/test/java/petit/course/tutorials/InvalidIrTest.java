package petit.course.tutorials;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import petit.course.judge.llvm.IrError;
import petit.course.judge.llvm.IrMistake;
import petit.testing.Solutions;
import petit.testing.Tools;

/** Each common mistake in the IR is named in plain words, and its line is marked. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class InvalidIrTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "no-last-br       | if         | a `br` is missing before a label          | end.1:",
        "labels-by-depth  | if         | a label is used twice in one function     | then.1:",
        "early-temporary  | arithmetic | the temporaries are not numbered in order | %2 = sub",
        "no-division      | arithmetic | `%-1` is used as a temporary              | ret i32 %-1",
        "no-underscore    | calls      | a function's name lacks its underscore    | %2 = call i32 @",
        "read-undeclared  | calls      | a function is called, but never declared  | %2 = call i32 @_read",
        "stale-phi        | if         | a `phi` is wrong                          | %\\d+ = phi"
      })
  void explains(String fault, String feature, String headline, String line) throws Exception {
    String command = Solutions.command(6, fault);
    assertThat(
            petitc()
                .run(
                    "compare",
                    "--tutorial=6",
                    "--random=0",
                    "--features",
                    feature,
                    "--compiler",
                    command)
                .out())
        .contains("invalid IR: " + headline, "define i32 @_", "hint: ")
        .containsPattern("--> +" + line);
  }

  @Test
  void anyOtherErrorKeepsTheWordsOfLlvm() throws Exception {
    String command = Solutions.command(6, "") + " | sed s/mul/times/";
    assertThat(
            petitc()
                .run(
                    "compare",
                    "--tutorial=6",
                    "--random=0",
                    "--features=arithmetic",
                    "--compiler",
                    command)
                .out())
        .contains("Exercise 6.3 (multiplication): invalid IR: expected instruction opcode")
        .containsPattern("--> +%3 = times");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "s/sdiv/div/ | arithmetic | Integers are divided with `sdiv` | %\\d+ = div",
        "s/label %then/label then/ | if | a name lacks its `%` | br i1",
        "s/^else/other/ | if | a label is used, but never defined | br i1"
      })
  void explainsASlipOfThePen(String edit, String feature, String words, String line)
      throws Exception {
    String command = Solutions.command(6, "") + " | sed '" + edit + "'";
    assertThat(
            petitc()
                .run(
                    "compare",
                    "--tutorial=6",
                    "--random=0",
                    "--features",
                    feature,
                    "--compiler",
                    command)
                .out())
        .contains(words)
        .containsPattern("--> +" + line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "%div = div i32 1, 1 | 2:8: error: expected instruction opcode | NO_SIGN",
        "%cmp = cmp ne i32 1, 0 | 2:8: error: expected instruction opcode | OTHER",
        "L1then | 2:1: error: expected instruction opcode | OTHER",
        "n = add i32 1, 1 | 2:1: error: expected instruction opcode | NO_PERCENT",
        "%1 = mul i32 %n, %L1 | 2:18: error: use of undefined value '%L1' | OTHER",
        "br label %L1 | 2:10: error: use of undefined value '%L1' | UNDEFINED_LABEL",
        "define i32 @main() { | 2:12: error: invalid redefinition of function 'main' | OTHER"
      })
  void aMistakeIsNamedOnlyWithEvidence(String line, String message, IrMistake mistake) {
    String ir = "define i32 @_f(i32 %n) {\n" + line + "\nbr label %L1then\n}\n";
    assertThat(IrError.explain(ir, "llc: module.ll:" + message).summary().mistake())
        .isEqualTo(mistake);
  }

  @Test
  void aLoadThatTheVerifierRefusesIsMarked() throws Exception {
    Tools.need("llc");
    String slotInBranch =
        "define i32 @main() {\\nbr i1 1, label %%a, label %%b\\na:\\n%%s = alloca i32\\nbr label %%b\\nb:\\n%%v = load i32, i32* %%s\\nret i32 %%v\\n}\\n";
    assertThat(
            petitc()
                .run(
                    "compare",
                    "--tutorial=6",
                    "--features=literals",
                    "--compiler",
                    "printf '" + slotInBranch + "'")
                .out())
        .contains("does not dominate", "--> %v = load");
  }

  @Test
  void thePhiThatIsWrongIsMarked() throws Exception {
    assertThat(
            petitc()
                .run(
                    "compare",
                    "--tutorial=6",
                    "--random=0",
                    "--features=if",
                    "--compiler",
                    Solutions.command(6, "stale-phi"))
                .out())
        .containsPattern("--> .* phi .*%then\\.1\\b");
  }
}
