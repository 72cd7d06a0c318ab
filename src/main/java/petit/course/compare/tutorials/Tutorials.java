package petit.course.compare.tutorials;

import java.util.List;
import java.util.stream.IntStream;
import petit.course.compare.exam.Exercise;
import petit.course.compare.exam.Tutorial;

/** The course's six tutorials, and which of them a compiler is for. */
public final class Tutorials {
  private static final List<Tutorial> ALL =
      List.of(
          new LexerTutorial(1),
          new LexerTutorial(2),
          new CalculatorTutorial(),
          new ParserTutorial(),
          new CheckerTutorial(),
          new GeneratorTutorial());

  private Tutorials() {}

  /** The number is from 1 to 6. */
  public static Tutorial numbered(int number) {
    return ALL.get(number - 1);
  }

  /** From the last to the first. A solution to a later tutorial can often do the earlier ones. */
  public static List<Tutorial> lastFirst() {
    return IntStream.range(0, ALL.size()).mapToObj(i -> ALL.get(ALL.size() - 1 - i)).toList();
  }

  /** The exercise in which a rule of the grammar is written, or gets its precedence. */
  public static Exercise exerciseOfRule(String rule, Tutorial tutorial) {
    if (rule.matches("(?i).*\\belse\\b.*")) {
      return CalculatorTutorial.CONDITIONALS;
    } else if (rule.matches("(?i).*('[-+*/]'|plus|minus|mul|div).*") || rule.isEmpty()) {
      return CalculatorTutorial.PRECEDENCE;
    } else if (tutorial instanceof CalculatorTutorial) {
      return rule.matches("(?i).*(','|comma).*")
          ? CalculatorTutorial.COMMAS
          : CalculatorTutorial.PRECEDENCE;
    }
    return rule.matches("(?i).*(program|function).*")
        ? ParserTutorial.SEVERAL_FUNCTIONS
        : ParserTutorial.BUILDING;
  }
}
