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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.compiler.Pipeline;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Edit;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.testing.Outcome;

/** A repair must remove the error that it is shown for, and must keep the meaning. */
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
        "f(intger n) = 1\ng(doble x) = x;\n",
        "int g(int n);\nint h(int a, int b);\ndouble k(double a);\nf(integer n) = n\n"
      })
  void whereThereAreSeveralMistakes(String text) {
    assertThat(checkRepairs(text)).isPositive();
    assertThat(diagnostics(text))
        .map(Diagnostic::repair)
        .filteredOn(Objects::nonNull)
        .doesNotHaveDuplicates();
  }

  /** Larger expressions, with X for the mistake. */
  private static final List<String> CONTEXTS =
      List.of(
          "X",
          "X * 3",
          "X - 3",
          "X / 2",
          "1000 / X",
          "1000 / X / 2",
          "1000 - X",
          "3 * X + 1",
          "1000 / (X)",
          "X\n  - (b)",
          "twice(X) + 1",
          "if X then X else 5",
          "(if b then X else 0) * 3");

  private static String function(String body) {
    return "twice(integer n) = 2 * n\nf(integer a, integer b, integer total) = " + body + "\n";
  }

  /** Applies repairs for as long as there are any. Returns null if errors remain. */
  private static String repairAll(String text) {
    for (List<Diagnostic> errors = diagnostics(text);
        !errors.isEmpty();
        errors = diagnostics(text)) {
      Edit edit =
          errors.stream().map(Diagnostic::repair).filter(Objects::nonNull).findFirst().orElse(null);
      if (edit == null) {
        return null;
      }
      text =
          new StringBuilder(text)
              .replace(edit.span().start(), edit.span().end(), edit.text())
              .toString();
    }
    return text;
  }

  private static Outcome values(String function) {
    String main = "main(integer i) = write(f(7, 3, 11)) + write(f(0 - 9, 4, 5))";
    return petitc().input(function + main).run("run", "--engine=interpreter", "-");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " means ",
      textBlock =
          """
          (+a) means a
          a × b means a * b
          a − b means a - b
          a ÷ b means a / b
          twice(a,) means twice(a)
          totl means total
          Twice(a) means twice(a)
          a (* note *) means a
          (if a then 1, else 2) means (if a then 1 else 2)
          (if a thne 1 esle 2) means (if a then 1 else 2)
          (IF a THEN 1 ELSE 2) means (if a then 1 else 2)
          (if a - 7 then 1 elif b then 2 else 3) means (if a - 7 then 1 else if b then 2 else 3)
          """)
  void aRepairedExpressionHasTheValueThatWasMeant(String written, String meant) {
    assertThat(repairAll(function(written))).isNotNull();
    for (String context : CONTEXTS) {
      String repaired = repairAll(function(context.replace("X", written)));
      if (repaired != null) {
        Outcome expected = values(function(context.replace("X", meant)));
        assertThat(expected.out()).isNotEmpty();
        assertThat(values(repaired)).as(repaired).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a // 10 % 10",
        "a // 10;",
        "a // b mod 2",
        "a // 2 # half of it",
        "a // -2",
        "a // BASE mod 10",
        "a # b mod 2",
        "a\n\n% b",
        "twice(10.000)",
        "10\u00AD3",
        "2\u20623",
        "2\u1D43",
        "a\n  // 2",
        "a\n  % b",
        "a -- b",
        "a # b",
        "write(1,000)",
        "a + b) / 2",
        "if a then 1 else 2 end",
        "if a then return 1 else 2",
        "(a + b)(a - b)",
        "a / 2.0",
        "a * 1.0 / 2",
        "-a^2",
        "3.0 * -1",
        "2a-9",
        "--a",
        "a²⁵",
        "a ^ 2",
        "a % 2",
        "a div 2",
        "a : b",
        "3·14",
        "a — b",
        "1€2",
        "a * 10L",
        "write(3000000000)",
        "twice()",
        "twice(double a)",
        "totol",
        "input(a)"
      })
  void aTextWithTwoReadingsIsNeverMadeValid(String written) {
    for (String context : CONTEXTS) {
      assertThat(repairAll(function(context.replace("X", written)))).isNull();
    }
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
    assertThat(petitc().input("f(integer x) =\n\t-2.5 + read()").run("--check").err())
        .endsWith(
            """
              help: Petit has no unary minus; write `(0.0 - 2.5)`
              2 |     (0.0 - 2.5) + read()
                |     ~~~~~~~~~~~
            """);
    assertThat(petitc().input("f(integer x) = read()").run("--check").err())
        .endsWith("  1 | f(integer x) = read(0)\n    |                     +\n");
    assertThat(petitc().input("(* two\r\nlines *) f(integer x) = x").run("--check").err())
        .endsWith("  1 | /* two\n    | ~~~~~~\n  2 | lines */ f(integer x) = x\n    | ~~~~~~~~\n");
  }
}
