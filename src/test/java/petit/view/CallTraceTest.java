package petit.view;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import org.junit.jupiter.api.Test;
import petit.testing.Outcome;

/** {@code --trace} and {@code --backtrace}. */
class CallTraceTest {
  private static final String PROGRAM =
      """
      down(integer n) = if n then 1 + down(n - 1) else 7 / get(0)
      count(integer n, double x) = if n then count(n - 1, x * 2.0) else x
      main(integer i) = set(0, 7) + write(count(2, 1.0)) + down(1)
      """;

  @Test
  void eachCallIsIndentedByItsDepthButATailCallIsNot() {
    assertThat(petitc().input(PROGRAM).run("run", "--trace", "-"))
        .isEqualTo(
            new Outcome(
                2,
                "4\n",
                """
            > main(0)
              > set(0, 7) = 0
              > count(2, 1.0)
              > count(1, 2.0)
              > count(0, 4.0)
              < count(0, 4.0) = 4.0
              > write(4.0) = 0
              > down(1)
                > down(0)
                  > get(0) = 7
                < down(0) = 1
              < down(1) = 2
            < main(0) = 2
            """));
  }

  @Test
  void onlyTheNamedFunctionsAreShown() {
    assertThat(petitc().input(PROGRAM).run("run", "--trace=get,set", "-").err())
        .isEqualTo("> set(0, 7) = 0\n> get(0) = 7\n");
    assertThat(petitc().input(PROGRAM).run("run", "--trace=dwon", "-").err())
        .contains("did you mean `down`");
  }

  @Test
  void aDeepRecursionShowsItsDepthAsANumber() {
    assertThat(petitc().input(PROGRAM).run("eval", "--trace", "set(0, 1) + down(500)", "-").err())
        .contains("[500] > down(0)\n")
        .doesNotContain(" ".repeat(41));
  }

  @Test
  void aBacktraceFoldsALongRecursion() {
    String error = "<stdin>:1:52: runtime error: division by zero\n";
    assertThat(petitc().input(PROGRAM).run("eval", "down(100)", "-").err()).isEqualTo(error);
    assertThat(petitc().input(PROGRAM).run("eval", "--backtrace", "down(100)", "-"))
        .isEqualTo(
            new Outcome(
                70,
                "",
                error
                    + """
              in down(0), called at <stdin>:1:33
              in down(1), called at <stdin>:1:33
              in down(2), called at <stdin>:1:33
              ... 95 more calls of down
              in down(98), called at <stdin>:1:33
              in down(99), called at <stdin>:1:33
              in down(100), called at <eval>:1:1
            """));
  }

  @Test
  void aBuiltInThatFailsIsShown() {
    assertThat(petitc().run("eval", "--trace", "--backtrace", "set(0 - 1, 2)").err())
        .startsWith("> set(-1, 2)\nruntime error")
        .endsWith("  in set(-1, 2), called at <eval>:1:1\n");
  }

  @Test
  void anEndlessRecursionHasABacktrace() {
    assertThat(
            petitc()
                .input("main(integer i) = 1 + main(i + 1)")
                .run("run", "-w", "--backtrace", "-")
                .err())
        .contains("stack overflow in `main`", " more calls of main\n")
        .contains("  in main(0)\n", "has less stack")
        .hasLineCount(9);
  }

  @Test
  void aNameAfterASpaceIsNotTakenForTheProgramsArgument() {
    assertThat(petitc().run("run", "--trace", "main", "p.pt").err()).contains("--trace=NAME");
  }

  @Test
  void theCalculatorsInputMayHaveAnEqualsSignInAComment() {
    assertThat(petitc().input("4*3-2 /* = 10 */").run("--emit=parse").status()).isZero();
  }
}
