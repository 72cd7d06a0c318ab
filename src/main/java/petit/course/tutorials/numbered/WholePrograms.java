package petit.course.tutorials.numbered;

import static petit.course.generator.GeneratorOption.EFFECTS;
import static petit.course.tutorials.exam.Series.each;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import petit.course.generator.GeneratorOption;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.Series;

/** The large and the random programs that tutorials 4 to 6 share. */
final class WholePrograms {
  private WholePrograms() {}

  /** The parameters say which feature each kind of size strains, in the caller's tutorial. */
  static List<Series> large(
      Feature names, Feature lists, Feature functions, Feature sums, Feature ifs) {
    return List.of(
        new Series("a sum of %d terms", sums, Series.MANY, n -> main(Series.sum(n))),
        new Series("names of %d letters", names, Series.NAME, WholePrograms::longNames),
        new Series("%d parameters and arguments", lists, Series.LIST, WholePrograms::longLists),
        new Series(
            "%d functions", functions, Series.MANY, n -> functions(n) + main("fun" + n + "(1)")),
        new Series(
            "%d nested calls",
            Feature.CALLS,
            Series.DEPTH,
            n -> "next(integer n) = n + 1\n" + main("next(".repeat(n) + 0 + ")".repeat(n))),
        new Series("%d nested ifs", ifs, Series.DEPTH, n -> main(Series.nestedIfs(n))),
        new Series(
            "%d ifs in a row",
            ifs, Series.DEPTH, n -> main(each(n, i -> "(if " + i % 2 + " then 1 else 2)", " + "))));
  }

  /** Two pairs of names, which differ only in their last letter. */
  private static String longNames(int length) {
    String stem = Series.letters(length - 1);
    return "%sF(integer %sA, integer %sB) = %sA - %sB\n%sG(integer n) = n\n".replace("%s", stem)
        + main(stem + "F(9, " + stem + "G(2))");
  }

  /** The result shows whether each argument has reached its own parameter. */
  private static String longLists(int count) {
    String body = each(count, i -> "par" + i + " * " + i, " + ");
    return ("f(" + parameters(count) + ") = " + body + "\n")
        + main("f(" + each(count, i -> "" + (2 * i + 1), ", ") + ")");
  }

  static String parameters(int count) {
    return each(count, i -> "integer par" + i, ", ");
  }

  static String functions(int count) {
    return each(count, i -> "fun" + i + "(integer par" + i + ") = " + i + "\n", "");
  }

  private static String main(String body) {
    return "main(integer i) = " + body;
  }

  /** For the features that no tutorial asks for. */
  static Set<GeneratorOption> forOptionalFeature(Feature feature) {
    return switch (feature) {
      case SCOPES -> basicsAnd(EFFECTS, GeneratorOption.SHARED_NAMES);
      case DOUBLES -> basicsAnd(EFFECTS, GeneratorOption.DOUBLES);
      case MEMORY -> basicsAnd(EFFECTS, GeneratorOption.MEMORY);
      case NAMES -> basicsAnd(EFFECTS, GeneratorOption.CLASHING_NAMES);
      case TAIL_CALLS -> basicsAnd(EFFECTS, GeneratorOption.DEEP_TAIL_CALLS);
      case RULES -> basicsAnd(EFFECTS, GeneratorOption.UNSPECIFIED_BEHAVIOUR);
      default -> Set.of();
    };
  }

  static Set<GeneratorOption> basicsAnd(GeneratorOption... more) {
    Set<GeneratorOption> all =
        EnumSet.of(
            GeneratorOption.PARAMETERS,
            GeneratorOption.ARITHMETIC,
            GeneratorOption.LARGE_NUMBERS,
            GeneratorOption.CALLS,
            GeneratorOption.CONDITIONALS,
            GeneratorOption.RECURSION);
    all.addAll(List.of(more));
    return all;
  }
}
