package petit.course.compare.cause;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.course.compare.answer.Behaviour;
import petit.course.compare.answer.ExpectedTree;
import petit.course.compare.answer.TokenListing;
import petit.course.compare.exam.Stage;
import petit.course.compare.exam.Tutorial;
import petit.course.compare.trial.Judge;
import petit.course.compare.trial.Verdict;

/** Detects that every program fails because the user gave the wrong command or tutorial. */
public final class SetupAdvice {
  private SetupAdvice() {}

  /** A hint for the top of the report, or null if there is none. */
  public static @Nullable String advice(List<Verdict> verdicts, Judge judge, Tutorial tutorial)
      throws IOException {
    if (judge.neverFinishes()) {
      return "The compiler never finished, whatever the program, so the rest were not tried.\n"
          + "It has to end when its standard input does. If it is only slow, raise --timeout.";
    } else if (!Verdict.allValidFailed(verdicts, 1)) {
      return null;
    }
    String printed = judge.printed("main(integer i) = 0\n");
    Stage seen = stageOf(printed);
    if (seen == null && judge.printed("40 + 2\n").matches("\\D*42\\D*")) {
      seen = Stage.EVAL;
    }
    String wanted = tutorial.stage().description();
    String mismatch = "Every program failed: the command prints %s, but tutorial %s expects %s.\n";
    if (seen == null && printed.isBlank()) {
      return mismatch.formatted("nothing on standard output", tutorial.number(), wanted)
          + "It has to read the program from standard input. Does it need an option?";
    } else if (seen == null
        || seen == tutorial.stage()
        || (isTree(seen) && isTree(tutorial.stage()))) {
      return null;
    }
    return mismatch.formatted(seen.description(), tutorial.number(), wanted)
        + ("Give --tutorial " + (seen == Stage.TOKENS ? "1 or " : "") + Tutorial.of(seen).number())
        + (", or add to the command the option that makes it print " + wanted + ".");
  }

  private static @Nullable Stage stageOf(String printed) {
    if (printed.lines().filter(ExpectedTree::isNode).count() > 2) {
      return printed.contains("Natural(0) - ") ? Stage.SYMBOLS : Stage.AST;
    } else if (printed.lines().filter(TokenListing::isToken).count() > 2) {
      return Stage.TOKENS;
    }
    return Behaviour.isModule(printed) ? Stage.LLVM : null;
  }

  private static boolean isTree(Stage stage) {
    return stage == Stage.AST || stage == Stage.SYMBOLS;
  }
}
