package petit.course.tutorials.numbered;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import petit.course.tutorials.exam.Exercise;
import petit.course.tutorials.exam.Tutorial;
import petit.course.work.GrammarConflict;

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

  /** The exercise that teaches how to remove such a conflict, or null if none does. */
  public static @Nullable Exercise exerciseFor(GrammarConflict conflict) {
    if (conflict.isReduceReduce()) {
      return null;
    } else if (conflict.dropped().matches("(?i)(\\S+): .*else\\S* \\1 \\.")) {
      return CalculatorTutorial.CONDITIONALS;
    }
    boolean isOperator =
        conflict.dropped().matches("(?i)(\\S+): \\1 (?!','|comma)\\S+ \\1 \\.")
            && !conflict.token().matches("(?i)','|comma");
    return isOperator ? CalculatorTutorial.PRECEDENCE : null;
  }
}
