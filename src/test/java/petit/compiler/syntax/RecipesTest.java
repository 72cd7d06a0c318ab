package petit.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static petit.testing.Cli.petitc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import petit.compiler.text.Resources;

/**
 * A recipe for an operator that Petit lacks says which numbers it is for, and computes for them
 * what Java's operator does.
 */
class RecipesTest {
  private record Numbers(String type, List<String> values) {}

  private static final Numbers INTEGERS =
      numbers("integer", "-2147483647 -7 -1 0 1 2 7 2147483647");
  private static final Numbers NONZERO = numbers("integer", "-2147483648 -7 -1 1 2 7 2147483647");
  private static final Numbers POSITIVE = numbers("integer", "1 2 7 100 2147483647");
  private static final Numbers DOUBLES = numbers("double", "-1e308 -2.5 0 5e-324 0.5 7 1e308");

  private static final Numbers NATURALS = numbers("integer", "0 1 2 9 10 11 2147483647");

  // The values of the two branches in a recipe.
  private static final int A = 7;
  private static final int B = 8;

  @TempDir Path folder;

  private static Numbers numbers(String type, String values) {
    return new Numbers(type, List.of(values.split(" ")));
  }

  @Test
  void negation() throws IOException {
    assertThat(help("-(a)")).contains("`(0 - x)`, or `(0.0 - x)` for a double");
    checkAdvice("-7", "(0.0 - 7.0)", DOUBLES, (a, b) -> -7);
    check(inManual("-a", "integers"), INTEGERS, (a, b) -> -a);
    check(inManual("-a", "doubles"), DOUBLES, (a, b) -> -a);
  }

  @Test
  void remainder() throws IOException {
    String recipe = inManual("a % b", "integers");
    assertThat(help("a % b")).contains("for integers only, write `" + recipe + "`");
    check(recipe, NONZERO, (a, b) -> a % b);
  }

  @Test
  void comparisonWithAConstant() throws IOException {
    checkAdvice("(a <= 1)", "if a / 2 then A else B", NATURALS, (a, b) -> a <= 1 ? B : A);
    checkAdvice("(a > 9)", "if a / 10 then A else B", NATURALS, (a, b) -> a <= 9 ? B : A);
    checkAdvice("(a < 10)", "if a / 10 then A else B", NATURALS, (a, b) -> a < 10 ? B : A);
    checkAdvice("(a > 0)", "if a then A else B", NATURALS, (a, b) -> a > 0 ? A : B);
  }

  @Test
  void comparisonOfTwoIntegers() throws IOException {
    Numbers eightDigits = numbers("integer", "-99999999 -2 -1 0 1 2 99999999");
    checkAdvice(
        "a < b",
        "if (a - (b) + 1000000000) / 1000000000 then A else B",
        eightDigits,
        (a, b) -> a >= b ? A : B);
    checkAdvice(
        "a > b",
        "if (b - (a) + 1000000000) / 1000000000 then A else B",
        eightDigits,
        (a, b) -> a <= b ? A : B);
    check(
        inManual("a < b", "any integers of up to 8 digits"), eightDigits, (a, b) -> a < b ? 1 : 0);
    check(
        inManual("a < b", "integers with `a` at least 0 and `b` at least 1"),
        POSITIVE,
        (a, b) -> a < b ? 1 : 0);
  }

  @Test
  void otherFormulas() throws IOException {
    assertThat(help("a ^ 2")).contains("`(n * n)`");
    check("(a * a)", numbers("double", "-2.5 0 7"), (a, b) -> a * a);
    checkAdvice("3a", "3 * a", numbers("integer", "-7 0 7"), (a, b) -> 3 * a);
    checkAdvice("2147483648", "0 - 2147483647 - 1", POSITIVE, (a, b) -> Integer.MIN_VALUE);
    assertThat(help("a ? a : b")).contains("`if c then a else b`");
    check("if a then a else b", INTEGERS, (a, b) -> a != 0 ? a : b);
    assertThat(help("write(a); write(b)")).contains("`write(a) + write(b)`");
    assertThat(petitc().run("eval", "write(7) + write(2.5)").out()).startsWith("7\n2.5\n");
  }

  /** A new formula in advice.txt needs a test above, and then a place in this list. */
  @Test
  void noFormulaIsLeftOut() {
    assertThat(
            Resources.text("advice.txt")
                .lines()
                .filter(line -> line.startsWith("> "))
                .flatMap(line -> Pattern.compile("`([^`]*)`").matcher(line).results())
                .map(quoted -> quoted.group(1))
                .filter(code -> code.matches(".* ([-+*/]|then) .*") && !code.contains("...")))
        .containsOnly(
            "(0 - $1)",
            "(0.0 - $1.0)",
            "(0.0 - $1)",
            "(0 - x)",
            "(0.0 - x)",
            "(a - a / b * b)",
            "if $1 / $+2 then A else B",
            "if $1 / $2 then A else B",
            "if $1 then A else B",
            "if (a - (b) + 1000000000) / 1000000000 then A else B",
            "if (b - (a) + 1000000000) / 1000000000 then A else B",
            "if a - b then different else equal",
            "if a then 0 else 1",
            "if a then b else 0",
            "if a then 1 else b",
            "a * 25 / 100",
            "a * 0.25",
            "(n * n)",
            "$1 * $2",
            "($1 * $2)",
            "$1.0 * $2",
            "if c then a else b",
            "if condition then value else value",
            "write(a) + write(b)");
  }

  private void checkAdvice(
      String mistake, String recipe, Numbers numbers, DoubleBinaryOperator expected)
      throws IOException {
    assertThat(help(mistake)).contains("`" + recipe + "`");
    check(recipe.replace("A", "" + A).replace("B", "" + B), numbers, expected);
  }

  @Test
  void equality() throws IOException {
    String recipe = inManual("a != b", "integers and finite doubles");
    assertThat(help("a == b")).contains("`if " + recipe + " then", "finite numbers");
    check("if " + recipe + " then 1 else 0", INTEGERS, (a, b) -> a != b ? 1 : 0);
    check("if " + recipe + " then 1 else 0", DOUBLES, (a, b) -> a != b ? 1 : 0);
  }

  @Test
  void logic() throws IOException {
    assertThat(help("!a")).contains("`if a then 0 else 1`");
    check("if a then 0 else 1", INTEGERS, (a, b) -> a == 0 ? 1 : 0);
    check("if a then 0 else 1", DOUBLES, (a, b) -> a == 0 ? 1 : 0);
    assertThat(help("a && b")).contains("`if a then b else 0`, with `0.0` if `b` is a double");
    check("if a then b else 0", INTEGERS, (a, b) -> a != 0 ? b : 0);
    check("if a then b else 0.0", DOUBLES, (a, b) -> a != 0 ? b : 0);
    assertThat(help("a || b")).contains("`if a then 1 else b`, with `1.0` if `b` is a double");
    check("if a then 1 else b", INTEGERS, (a, b) -> a != 0 ? 1 : b);
    check("if a then 1.0 else b", DOUBLES, (a, b) -> a != 0 ? 1 : b);
  }

  @Test
  void percentage() throws IOException {
    assertThat(help("a * 25%")).contains("`a * 25 / 100`, or `a * 0.25` for a double");
    check("a * 25 / 100", numbers("integer", "-8 0 200"), (a, b) -> a / 4);
    check("a * 0.25", DOUBLES, (a, b) -> a / 4);
  }

  private static String help(String mistake) {
    return petitc().input("f(integer a, integer b) = " + mistake).run("--check", "-").err();
  }

  /** The recipe in the manual's table of what Petit lacks. */
  private static String inManual(String lacking, String numbers) throws IOException {
    String manual = Files.readString(Path.of("docs/language.md"));
    String row = "| `" + lacking + "` | " + numbers + " | `";
    assertThat(manual).contains(row);
    int start = manual.indexOf(row) + row.length();
    return manual.substring(start, manual.indexOf('`', start));
  }

  private void check(String recipe, Numbers numbers, DoubleBinaryOperator expected)
      throws IOException {
    String read = numbers.type().equals("double") ? "read(0.0)" : "read(0)";
    Path program =
        Files.writeString(
            folder.resolve("recipe.pt"),
            "f(%1$s a, %1$s b) = %2$s\nmain(integer i) = write(f(%3$s, %3$s))"
                .formatted(numbers.type(), recipe, read));
    for (String a : numbers.values()) {
      for (String b : numbers.values()) {
        String result =
            petitc()
                .input(a + " " + b)
                .run("run", "--engine=interpreter", program.toString())
                .out();
        double wanted = expected.applyAsDouble(Double.parseDouble(a), Double.parseDouble(b));
        assertThat(Double.parseDouble(result))
            .as("%s for %s, %s", recipe, a, b)
            .isCloseTo(wanted, within(0.0));
      }
    }
  }
}
