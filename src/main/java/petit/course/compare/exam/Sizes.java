package petit.course.compare.exam;

import static java.util.stream.Collectors.joining;
import static petit.course.compare.exam.Feature.*;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Large programs that overflow the fixed-size buffers and arrays that C code often has. */
public final class Sizes {
  private static final int NAME = 300;
  private static final int TEXT = 1100;
  private static final int PARAMETER_LIST = 40;
  private static final int MANY = 270;
  private static final int DEPTH = 110;

  /**
   * A program that can be made in any size.
   *
   * @param name its name, with {@code %d} for the size
   * @param topic the feature whose limits it tests
   */
  public record Series(String name, Feature topic, int size, IntFunction<String> text) {
    public Sample at(int other) {
      return new Sample(SIZES, name.replace("%d", "" + other), text.apply(other) + "\n", "", name);
    }
  }

  private Sizes() {}

  /** Programs with comments or strings are included only if that feature is tested too. */
  static List<Sample> samples(Stage stage, Set<Feature> features) {
    return all(stage).stream()
        .filter(
            it -> features.contains(it.topic()) || !Set.of(COMMENTS, STRINGS).contains(it.topic()))
        .map(it -> it.at(it.size()))
        .toList();
  }

  /** The series that a sample of the feature {@code sizes} is from. */
  public static Series of(Sample sample, Stage stage) {
    return all(stage).stream()
        .filter(it -> it.name().equals(sample.theme()))
        .findAny()
        .orElseThrow();
  }

  private static List<Series> all(Stage stage) {
    return switch (stage) {
      case TOKENS -> forLexer();
      case EVAL -> forCalculator();
      case AST -> forTree(PARAMETERS, PARAMETERS, FUNCTIONS, ARITHMETIC, IF);
      case SYMBOLS -> forChecker();
      case LLVM -> forTree(PARAMETERS, CALLS, CALLS, ARITHMETIC, IF);
    };
  }

  private static List<Series> forLexer() {
    return List.of(
        new Series("a number of %d digits", LITERALS, NAME, n -> cycle("1234567890", n)),
        new Series("a decimal of %d places", DOUBLES, NAME, n -> "0." + cycle("1234567890", n)),
        new Series("a name of %d letters", IDENTIFIERS, TEXT, Sizes::name),
        new Series("%d tokens", PUNCTUATION, 10 * TEXT, n -> cycle("(a+1)", n)),
        new Series("an error in column %d", ERRORS, TEXT, n -> " ".repeat(n - 1) + "#"),
        new Series("an error on line %d", ERRORS, TEXT, n -> "\n".repeat(n - 1) + "#"),
        new Series("%d errors", ERRORS, DEPTH, n -> each(n, i -> "a #", "\n")),
        new Series("a comment of %d letters", COMMENTS, 5 * TEXT, n -> "/*" + name(n) + "*/ a"),
        new Series("a string of %d letters", STRINGS, TEXT, n -> "\"" + name(n) + "\""),
        new Series("a string of %d escapes", STRINGS, NAME, n -> "\"" + "\\n".repeat(n) + "\""));
  }

  private static List<Series> forCalculator() {
    return List.of(
        new Series(
            "%d nested parentheses",
            PARENTHESES, DEPTH, n -> "(1 + ".repeat(n) + 1 + ")".repeat(n)),
        new Series("a sum of %d terms", ARITHMETIC, MANY, Sizes::sum),
        new Series("a list of %d expressions", LISTS, MANY, n -> each(n, i -> "" + i, ",")),
        new Series("%d nested ifs", IF, DEPTH, Sizes::chain),
        new Series("an error in column %d", ERRORS, NAME, n -> " ".repeat(n - 1) + ")"));
  }

  /** The parameters are the topics of the series, which differ from stage to stage. */
  private static List<Series> forTree(
      Feature names, Feature lists, Feature functions, Feature sums, Feature ifs) {
    return List.of(
        new Series("a sum of %d terms", sums, MANY, n -> main(sum(n))),
        new Series("names of %d letters", names, NAME, Sizes::longNames),
        new Series("%d parameters and arguments", lists, PARAMETER_LIST, Sizes::longLists),
        new Series("%d functions", functions, MANY, n -> functions(n) + main("fun" + n + "(1)")),
        new Series(
            "%d nested calls",
            CALLS,
            DEPTH,
            n -> "next(integer n) = n + 1\n" + main("next(".repeat(n) + 0 + ")".repeat(n))),
        new Series("%d nested ifs", ifs, DEPTH, n -> main(chain(n))),
        new Series(
            "%d ifs in a row",
            ifs, DEPTH, n -> main(each(n, i -> "(if " + i % 2 + " then 1 else 2)", " + "))));
  }

  private static List<Series> forChecker() {
    List<Series> wrong =
        List.of(
            new Series(
                "a name repeated after %d parameters",
                DECLARATIONS,
                PARAMETER_LIST,
                n -> "f(" + parameters(n) + ", integer par" + n + ") = 0"),
            new Series(
                "a name repeated after %d functions",
                DECLARATIONS, MANY, n -> functions(n) + "fun" + n + "(integer n) = 0"),
            new Series(
                "an undeclared name of %d letters",
                VARIABLES, NAME, n -> "f(integer " + name(n) + "A) = " + name(n) + "B"));
    List<Series> right = forTree(VARIABLES, CALLS, CALLS, TYPES, TYPES);
    return Stream.concat(right.stream(), wrong.stream()).toList();
  }

  /** Two pairs of names, which differ only in their last letter. */
  private static String longNames(int length) {
    String stem = name(length - 1);
    return "%sF(integer %sA, integer %sB) = %sA - %sB\n%sG(integer n) = n\n".replace("%s", stem)
        + main(stem + "F(9, " + stem + "G(2))");
  }

  /** The result tells whether each argument has reached its own parameter. */
  private static String longLists(int count) {
    String body = each(count, i -> "par" + i + " * " + i, " + ");
    String arguments = each(count, i -> "" + (2 * i + 1), ", ");
    return "f(" + parameters(count) + ") = " + body + "\n" + main("f(" + arguments + ")");
  }

  private static String parameters(int count) {
    return each(count, i -> "integer par" + i, ", ");
  }

  private static String functions(int count) {
    return each(count, i -> "fun" + i + "(integer par" + i + ") = " + i + "\n", "");
  }

  private static String main(String body) {
    return "main(integer i) = " + body;
  }

  private static String sum(int terms) {
    return each(terms, i -> "" + i, " + ");
  }

  private static String chain(int depth) {
    return each(depth, i -> "if 0 then " + i + " else ", "") + 0;
  }

  private static String name(int length) {
    return cycle("abcdefghijklmnopqrstuvwxyz", length);
  }

  private static String cycle(String text, int length) {
    return text.repeat(length / text.length() + 1).substring(0, length);
  }

  private static String each(int count, IntFunction<String> item, String separator) {
    return IntStream.rangeClosed(1, count).mapToObj(item).collect(joining(separator));
  }
}
