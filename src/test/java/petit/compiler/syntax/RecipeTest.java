package petit.compiler.syntax;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import petit.compiler.text.Resources;

/** The code that the advice suggests computes what the advice says. */
class RecipeTest {
  // The values of the two branches in a recipe.
  private static final int A = 7;
  private static final int B = 8;

  private static final int[] NATURALS = {0, 1, 2, 3, 9, 10, 11, 99, 46340, 99_999_999};

  /**
   * @param code as it stands in the help, with {@code a}, {@code b} or {@code n} as its variables
   * @param asCondition whether it only matters if the value is zero
   */
  record Recipe(
      String mistake,
      String code,
      boolean negatives,
      boolean asCondition,
      IntBinaryOperator claim) {}

  static List<Recipe> recipes() {
    return List.of(
        new Recipe(
            "if n <= 1 then 1 else 0",
            "if n / 2 then A else B",
            false,
            false,
            (n, b) -> n <= 1 ? B : A),
        new Recipe(
            "if n > 9 then 1 else 0",
            "if n / 10 then A else B",
            false,
            false,
            (n, b) -> n <= 9 ? B : A),
        new Recipe(
            "if n < 10 then 1 else 0",
            "if n / 10 then A else B",
            false,
            false,
            (n, b) -> n < 10 ? B : A),
        new Recipe(
            "if n > 0 then 1 else 0", "if n then A else B", false, false, (n, b) -> n > 0 ? A : B),
        new Recipe(
            "a < b",
            "if (a - (b) + 1000000000) / 1000000000 then A else B",
            true,
            false,
            (a, b) -> a >= b ? A : B),
        new Recipe(
            "a > b",
            "if (b - (a) + 1000000000) / 1000000000 then A else B",
            true,
            false,
            (a, b) -> a <= b ? A : B),
        new Recipe(
            "a == b", "if a - b then different else equal", true, false, (a, b) -> a == b ? 1 : 0),
        new Recipe("a % b", "a - a / b * b", true, false, (a, b) -> a % b),
        new Recipe("n ^ 2", "(n * n)", true, false, (n, b) -> n * n),
        new Recipe("-n", "(0 - n)", true, false, (n, b) -> -n),
        new Recipe("-f(n)", "(0 - x)", true, false, (x, b) -> -x),
        new Recipe("3n", "3 * n", true, false, (n, b) -> 3 * n),
        new Recipe("a * 25%", "a * 25 / 100", true, false, (a, b) -> a * 25 / 100),
        new Recipe("!a", "if a then 0 else 1", true, true, (a, b) -> a == 0 ? 1 : 0),
        new Recipe("a && b", "if a then b else 0", true, true, (a, b) -> a != 0 && b != 0 ? 1 : 0),
        new Recipe("a || b", "if a then 1 else b", true, true, (a, b) -> a != 0 || b != 0 ? 1 : 0),
        new Recipe("c ? a : b", "if c then a else b", true, false, (a, b) -> a != 0 ? a : b),
        new Recipe("2147483648", "0 - 2147483647 - 1", true, false, (a, b) -> Integer.MIN_VALUE));
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void aRecipeDoesWhatItClaims(Recipe recipe) {
    String heading = "f(integer a, integer b, integer n) = ";
    assertThat(petitc().input(heading + recipe.mistake()).run("--check").err())
        .contains("`" + recipe.code() + "`");
    int[] values =
        IntStream.of(NATURALS)
            .flatMap(it -> recipe.negatives() ? IntStream.of(it, -it) : IntStream.of(it))
            .toArray();
    String code =
        recipe
            .code()
            .replace("different", "0")
            .replace("equal", "1")
            .replace("A", "" + A)
            .replace("B", "" + B);
    List<String> expressions = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int a : values) {
      for (int b : values) {
        if (b != 0 || !code.contains("/ b")) {
          String filled =
              code.replaceAll("\\b[acnx]\\b", literal(a)).replaceAll("\\bb\\b", literal(b));
          expressions.add(recipe.asCondition() ? "if " + filled + " then 1 else 0" : filled);
          expected.add(Integer.toString(recipe.claim().applyAsInt(a, b)));
        }
      }
    }
    assertThat(evaluate(String.join(", ", expressions))).isEqualTo(expected);
  }

  @Test
  void soDoTheRecipesForDoublesAndForStatements() {
    assertThat(evaluate("(0.0 - 2.5), 10.0 * 0.25")).containsExactly("-2.5", "2.5");
    assertThat(evaluate("if 0 then 2.5 else 0.0, if 1 then 1.0 else 2.5"))
        .containsExactly("0", "1");
    assertThat(evaluate("write(7) + write(2.5)")).startsWith("7", "2.5");
  }

  /** A new formula in advice.txt has to get a row above. */
  @Test
  void noFormulaIsLeftOut() {
    Set<String> tested = recipes().stream().map(Recipe::code).collect(toSet());
    Stream<String> formulas =
        Resources.text("advice.txt")
            .lines()
            .filter(line -> line.startsWith("> "))
            .flatMap(line -> Pattern.compile("`([^`]*)`").matcher(line).results())
            .map(quoted -> quoted.group(1))
            .filter(code -> code.matches(".* ([-+*/]|then) .*") && !code.contains("..."))
            .filter(code -> !tested.contains(code));
    assertThat(formulas)
        .containsOnly(
            "if $1 / $+2 then A else B",
            "if $1 / $2 then A else B",
            "if $1 then A else B",
            "($1 * $2)",
            "$1.0 * $2",
            "(0 - $1)",
            "($1 * $1)",
            "$1 * $2", // Tested with their groups filled in.
            "(0.0 - $1)",
            "(0.0 - x)",
            "a * 0.25",
            "write(a) + write(b)",
            "if condition then value else value");
  }

  private static String literal(int value) {
    return value < 0 ? "(0 - " + -value + ")" : Integer.toString(value);
  }

  private static List<String> evaluate(String expressions) {
    return petitc().run("eval", expressions).out().lines().toList();
  }
}
