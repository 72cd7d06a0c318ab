package petit.course.compare.stage;

import java.util.List;
import java.util.stream.IntStream;
import petit.course.compare.exam.Exercise;
import petit.course.compare.exam.Stage;

/** The course's six tutorials, and which of them a compiler is for. */
public final class Stages {
  private static final List<Stage> ALL =
      List.of(
          new LexerStage(1),
          new LexerStage(2),
          new CalculatorStage(),
          new ParserStage(),
          new CheckerStage(),
          new GeneratorStage());

  private Stages() {}

  /** The number is from 1 to 6. */
  public static Stage ofTutorial(int number) {
    return ALL.get(number - 1);
  }

  /** From the last to the first. A solution to a later tutorial can often do the earlier ones. */
  public static List<Stage> lastFirst() {
    return IntStream.range(0, ALL.size()).mapToObj(i -> ALL.get(ALL.size() - 1 - i)).toList();
  }

  /** The exercise in which a rule of the grammar is written, or gets its precedence. */
  public static Exercise exerciseOfRule(String rule, Stage stage) {
    if (rule.matches("(?i).*\\belse\\b.*")) {
      return CalculatorStage.CONDITIONALS;
    } else if (rule.matches("(?i).*('[-+*/]'|plus|minus|mul|div).*") || rule.isEmpty()) {
      return CalculatorStage.PRECEDENCE;
    } else if (stage instanceof CalculatorStage) {
      return rule.matches("(?i).*(','|comma).*")
          ? CalculatorStage.COMMAS
          : CalculatorStage.PRECEDENCE;
    }
    return rule.matches("(?i).*(program|function).*")
        ? ParserStage.SEVERAL_FUNCTIONS
        : ParserStage.BUILDING;
  }
}
