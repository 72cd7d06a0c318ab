package petit.compiler.optimizer;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Makes the bodies of small functions: the shapes that the passes rewrite, and shapes that differ
 * from those in one place.
 *
 * <p>A parameter's name says what it holds: {@code a} and {@code b} any integer, {@code d} an
 * integer that is not 0, {@code n} a count from 0 to 5, and {@code x} and {@code y} any double.
 * {@code m} is like {@code n}, but sometimes large enough to make the cache switch itself off.
 */
final class FunctionShapes {
  /** A function's parameters, as one letter each, and its body. It calls itself as {@code f}. */
  record Shape(String parameters, String body) {}

  private static final String DIVISORS = "1 2 2 2 3 4 5 6 7 8 10 10 12 16 100 1024 1073741824";
  private static final String NATURALS = "0 1 2 3 7 10 255 65536 1073741824 2147483647";
  private static final String DECIMALS = "0.0 1.0 2.0 .5 .1 3.0 10000000000000000.0";

  private final Random random;

  FunctionShapes(Random random) {
    this.random = random;
  }

  /** A function that makes at most one call to itself on each path. */
  Shape simple() {
    return oneOf(
        () -> withItsParameters(remainder(pick("a a b"), divisor()) + pick("_ _ _+b _*3 _-a")),
        () -> withItsParameters(remainderTest(1)),
        () -> withItsParameters(remainderTest(1)),
        () -> withItsParameters(remainderTest(2)),
        () -> withItsParameters(integer(2)),
        () -> withItsParameters(decimal(2)),
        () -> withItsParameters(memory()),
        this::loop);
  }

  /** A function that calls itself twice. It gets the cache, unless it has an effect. */
  Shape cachedRecursion() {
    return oneOf(
        () -> tree("mab", this::integerArguments, integer(1)),
        () -> tree("mab", this::integerArguments, integer(1)),
        () -> tree("mxy", this::doubleArguments, pick("1.0/x x-y x*y")),
        () -> tree("mxy", this::doubleArguments, "if 1.0 / x + 1.0 / y then 1 else 2"),
        () -> tree("nab", this::integerArguments, pick("write(a) get(1)+set(1,a) read(1)")));
  }

  /** The same with five parameters, which is too many for the cache. It is only inlined. */
  Shape inlinedRecursion() {
    String leaf = "if x - y then " + integer(1) + " else " + integer(1);
    return tree("nabxy", () -> integerArguments() + ", " + doubleArguments(), leaf);
  }

  private Shape tree(String parameters, Supplier<String> arguments, String leaf) {
    String first = "f(N - 1, " + arguments.get() + ")";
    String second = "f(" + pick("N-1 N-1 N/2") + ", " + arguments.get() + ")";
    String body = "if N then " + first + pick("+ - *") + second + " else " + leaf;
    return new Shape(parameters, body.replace('N', parameters.charAt(0)));
  }

  /** {@code a - a / k * k} in either order, or something that only looks like it. */
  private String remainder(String a, String k) {
    String right = pick("A-A/K*K A-A/K*K A-K*(A/K)");
    String wrong = pick("A+A/K*K A/K*K-A A-b/K*K A-A/K*3 A-A/3*K A-K*A/K A-A/K/K K-A/K*K A-A*K*K");
    return "(" + (random.nextInt(5) > 0 ? right : wrong).replace("A", a).replace("K", k) + ")";
  }

  /** Tests a remainder, and uses the same division, or a similar one, in either branch. */
  private String remainderTest(int depth) {
    String a = pick("a a a b");
    String k = divisor();
    String remainder = remainder(a, k);
    Supplier<String> branch =
        () ->
            oneOf(
                () -> remainder,
                () -> a + " / " + k,
                () -> "write(" + a + " / " + k + ")",
                () -> a + " / " + k + pick("+ - *") + oneOf(() -> remainder, () -> integer(0)),
                () -> pick("a b") + " / " + oneOf(() -> k, this::divisor),
                () -> depth > 1 ? remainderTest(depth - 1) : integer(0));
    String test = remainder + pick("_ _ _ _ _ _ _-1 _*b");
    return "(if " + test + " then " + branch.get() + " else " + branch.get() + ")";
  }

  private String memory() {
    String store = "set(" + pick("n n n+1 3 4095+n 268435455") + ", " + integer(0) + ")";
    String load = "get(" + pick("n n a 3 n-1 4096 268435455+n") + ")";
    return pick("S+L L+S+L L-S if_L_then_S_else_a").replace("S", store).replace("L", load);
  }

  /** A tail call, or a call with a little work left after it. */
  private Shape loop() {
    String integers = "f(n - 1, " + integerArguments() + ")";
    String k = pick("2 3 10");
    return oneOf(
        () -> new Shape("nab", "if n then " + integers + " else " + integer(1)),
        () -> new Shape("nab", "if n then " + integers + pick("+a *a -b /2") + " else b"),
        () -> new Shape("nxy", "if n then f(n - 1, " + doubleArguments() + ") else x - y"),
        () -> new Shape("nxy", "if n then f(n - 1, " + doubleArguments() + ") + x else y"),
        () -> new Shape("ab", "if b then f(b, a - a / b * b) else a"),
        () -> new Shape("ab", "if a then f(a / " + k + ", b + " + remainder("a", k) + ") else b"),
        () ->
            new Shape(
                "nab",
                "if n then if %s then %s else f(n - 1, a / %s, b + 1) else a + b"
                    .formatted(remainder("a", k), integers, k)));
  }

  private String integerArguments() {
    return pick("a b b a+b a*3+1 a/2") + ", " + pick("a a b a-b b*b 1");
  }

  private String doubleArguments() {
    return pick("x y y x*y 0.0-x") + ", " + pick("x x y x+.1 y*(0.0-1.0)");
  }

  private String integer(int depth) {
    if (depth == 0) {
      return oneOf(() -> pick("a a b"), () -> pick("a b"), () -> pick(NATURALS));
    }
    Supplier<String> part = () -> integer(random.nextInt(depth));
    return oneOf(
        () -> "(" + part.get() + pick("+ - *") + part.get() + ")",
        () -> "((" + part.get() + pick("+ - *") + part.get() + ") / " + pick(DIVISORS) + ")",
        () -> depth > 1 ? "(" + part.get() + " / d)" : "(a - b)",
        () -> "(if " + integer(depth - 1) + " then " + part.get() + " else " + part.get() + ")");
  }

  private String decimal(int depth) {
    if (depth == 0) {
      return oneOf(() -> pick("x y"), () -> "x", () -> pick(DECIMALS));
    }
    Supplier<String> part = () -> decimal(random.nextInt(depth));
    return oneOf(
        () -> "(" + decimal(depth - 1) + pick("+ - * /") + part.get() + ")",
        () -> "(" + part.get() + pick("+ - * /") + decimal(depth - 1) + ")",
        () -> remainder("x", pick("y 2.0")).replace("b", "y").replaceAll("\\b3\\b", "3.0"),
        () -> "(if " + decimal(depth - 1) + " then " + part.get() + " else " + part.get() + ")");
  }

  private String divisor() {
    return random.nextInt(6) == 0 ? "d" : pick(DIVISORS);
  }

  private static Shape withItsParameters(String body) {
    StringBuilder used = new StringBuilder();
    for (String name : List.of("n", "a", "b", "d", "x", "y")) {
      used.append(Pattern.compile("\\b" + name + "\\b").matcher(body).find() ? name : "");
    }
    return new Shape(used.isEmpty() ? "a" : used.toString(), body);
  }

  /** One of the words. In a word, {@code _} stands for a space. */
  private String pick(String words) {
    String[] all = words.split(" ", -1);
    return all[random.nextInt(all.length)].replace('_', ' ');
  }

  @SafeVarargs
  private <T> T oneOf(Supplier<T>... choices) {
    return choices[random.nextInt(choices.length)].get();
  }
}
