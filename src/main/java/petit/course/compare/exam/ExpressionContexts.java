package petit.course.compare.exam;

import java.util.ArrayList;
import java.util.List;

/** Programs that test each check of tutorial 5 in every place where an expression can appear. */
final class ExpressionContexts {
  /** A piece of Petit text, and the name of the place in it that is tested. */
  record Context(String text, String place) {}

  /** In each, {@code %s} is replaced by an integer expression. */
  private static final List<Context> CONTEXTS =
      List.of(
          new Context("%s", ""),
          new Context("%s * 7", "left operand"),
          new Context("7 - %s", "right operand"),
          new Context("if %s then 7 else 8", "condition"),
          new Context("if 7 then %s else 8", "then-branch"),
          new Context("if 7 then 8 else %s", "else-branch"),
          new Context("one(%s)", "first argument"),
          new Context("two(7, %s)", "second argument"),
          new Context("four(7, 8, %s, 9)", "third argument"),
          new Context("7 + (if 8 then two(%s / 9, 6) else 5)", "deep inside"));

  private static final String ONE = "one(integer a) = 1\n";
  private static final String TWO = "two(integer b, integer c) = 2\n";

  private static final String FOUR = "four(integer p, integer q, integer r, integer s) = 4\n";

  private ExpressionContexts() {}

  static List<Context> of(Feature feature) {
    List<Context> programs = new ArrayList<>();
    for (Context place : CONTEXTS) {
      for (String expression : expressions(feature)) {
        String body = place.text().replace("%s", expression);
        String above =
            (body.matches(".*\\b(one|a)\\b.*") ? ONE : "")
                + (body.contains("two") ? TWO : "")
                + (body.contains("four") ? FOUR : "");
        programs.add(new Context(above + "f(integer n, double x) = " + body + "\n", place.place()));
      }
    }
    return programs;
  }

  /** One valid expression, and then the invalid ones. */
  private static List<String> expressions(Feature feature) {
    return switch (feature) {
      case CALLS -> List.of("two(3, 4)", "g(3)", "two(3)", "one(3, 4)", "n(3)");
      case TYPES -> List.of("(n + 3)", "(3 + 4.5)", "(x * n)");
      case VARIABLES -> List.of("n", "y", "one", "a");
      default -> List.of();
    };
  }
}
