package petit.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.compiler.Pipeline;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.source.Source;
import petit.compiler.source.Span;

/** A repair that petitc shows must remove the error that it is shown for. */
class RepairTest {
  /** What beginners put into a program that is right, as pairs of old and new text. */
  private static final String[][] SLIPS = {
    {"integer ", "int "},
    {"integer ", "Integer "},
    {"integer ", "const integer "},
    {"double ", "float "},
    {" then", " THEN"},
    {" else if", " elif"},
    {" else", ", else"},
    {" else", " otherwise"},
    {" * ", " × "},
    {" - ", " − "},
    {" / ", " div "},
    {" / ", " % "},
    {" / ", " `mod` "},
    {" * ", "ˆ2 * "},
    {"0 - ", "-"},
    {" - ", " * -"},
    {" + ", " + +"},
    {"1", "1.0"},
    {"2", "2L"},
    {"2", "2,5"},
    {"2", "2."},
    {".0", ""},
    {".0", ".0f"},
    {"2 * ", "2"},
    {"read(0)", "read()"},
    {"read(0)", "int(input())"},
    {"write", "print"},
    {"write", "wirte"},
    {") =", ") = return"},
    {") =", ") = \"\"\"Note.\"\"\""},
    {")\n", "))\n"},
    {")\n", ");\n"},
    {")\n", ") end\n"},
    {")\n", ") // note\n"},
    {", ", "; "},
    {")", ",)"},
    {"\nmain", "\nint main"},
    {"\nmain", "\n7 main"},
    {"\nmain", "\nint g(int n);\nmain"},
    {" ", "\u00A0"},
  };

  @ParameterizedTest
  @MethodSource("petit.compiler.syntax.AdviceTest#mistakes")
  void inTheListOfMistakes(AdviceTest.Mistake mistake) {
    int repairs = checkRepairs(mistake.program() + "\n");
    assertThat(repairs > 0 || mistake.program().equals(mistake.repaired())).isTrue();
  }

  @Test
  void inTheExamplesWithASlipAnywhere() throws IOException {
    Random random = new Random(1);
    int repairs = 0;
    try (Stream<Path> files = Files.list(Path.of("test-programs/examples"))) {
      for (Path file : files.filter(it -> it.toString().endsWith(".pt")).sorted().toList()) {
        String text = Files.readString(file);
        for (String[] slip : SLIPS) {
          for (int round = 0; round < 3; round++) {
            int at = text.indexOf(slip[0], random.nextInt(text.length()));
            if (at >= 0) {
              repairs +=
                  checkRepairs(
                      text.substring(0, at) + slip[1] + text.substring(at + slip[0].length()));
            }
          }
        }
      }
    }
    assertThat(repairs).isGreaterThan(300);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "main(integer i) =\n  write(1) +\n  write(2);\ng(integer n); /* below */\n",
        "f(integer n) = n mod 2 + n * n % 3\n",
        "int g(int n);\nint h(int a, int b);\ndouble k(double a);\nf(integer n) = n\n"
      })
  void whereThereAreSeveralMistakes(String text) {
    assertThat(checkRepairs(text)).isPositive();
    assertThat(diagnostics(text))
        .map(Diagnostic::repair)
        .filteredOn(Objects::nonNull)
        .doesNotHaveDuplicates();
  }

  /** Applies each repair by itself, and returns how many there were. */
  private static int checkRepairs(String text) {
    List<Diagnostic> errors = diagnostics(text).stream().filter(it -> it.repair() != null).toList();
    for (Diagnostic error : errors) {
      Span old = error.repair().span();
      String repaired =
          text.substring(0, old.start()) + error.repair().text() + text.substring(old.end());
      int from = Math.min(old.start(), error.span().start());
      int to = Math.max(old.end(), error.span().start()) + repaired.length() - text.length();
      assertThat(diagnostics(repaired))
          .as("%s%nafter its repair:%n%s", error, repaired)
          .noneMatch(
              it ->
                  from <= it.span().start()
                      && it.span().start() <= to
                      && (it.message().equals(error.message()) || error.help().equals(it.help())));
    }
    return errors.size();
  }

  private static List<Diagnostic> diagnostics(String text) {
    return Pipeline.analyze(Source.of("", text)).diagnostics();
  }

  @Test
  void theRepairedLineIsShown() {
    assertThat(petitc().input("f(integer x) =\n\t3x + read()").run("--check").err())
        .endsWith(
            """
              help: to multiply, write `3 * x`
              2 |     3 * x + read()
                |     ~~~~~
            """);
    assertThat(petitc().input("f(integer x) = read()").run("--check").err())
        .endsWith("  1 | f(integer x) = read(0)\n    |                     +\n");
    assertThat(petitc().input("(* two\r\nlines *) f(integer x) = x").run("--check").err())
        .endsWith("  1 | /* two\n    | ~~~~~~\n  2 | lines */ f(integer x) = x\n    | ~~~~~~~~\n");
  }
}
