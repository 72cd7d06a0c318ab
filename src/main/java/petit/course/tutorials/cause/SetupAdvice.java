package petit.course.tutorials.cause;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.course.judge.Fault;
import petit.course.judge.Outcome;
import petit.course.judge.Problem;
import petit.course.tutorials.exam.Exam;
import petit.course.tutorials.exam.OutputStage;
import petit.course.tutorials.exam.TestCase;
import petit.course.tutorials.exam.Tutorial;
import petit.course.tutorials.numbered.TutorialFinder;
import petit.course.work.CompilerUnderTest;
import petit.process.Shell;

/** Notices when every program fails because of the command or the tutorial, and not the code. */
public final class SetupAdvice {
  private SetupAdvice() {}

  /** What to say before everything else, or null. */
  public static @Nullable String advice(
      List<Outcome<TestCase>> outcomes, Tutorial asked, CompilerUnderTest compiler)
      throws IOException {
    if (neverFinishes(outcomes)) {
      return "The compiler never finished, on any program that was tried.\n"
          + "It has to end when its standard input does. If it is only slow, raise --timeout.";
    } else if (!Exam.allValidFailed(outcomes)) {
      return null;
    }
    TutorialFinder finder = new TutorialFinder(compiler);
    Tutorial seen = finder.tutorialAsItIs();
    String wanted = "tutorial " + asked.number() + " expects " + asked.stage();
    // An option is only added to a plain command, where it can do no harm.
    String option = compiler.command().matches("[^\\s;|&]+") ? finder.optionFor(asked) : null;
    if (option != null && !option.isEmpty()) {
      return "Every valid program failed: %s, which the command prints only with %s.\nGive --compiler %s."
          .formatted(wanted, option, Shell.quote(compiler.command() + " " + option));
    } else if (seen == null || isNear(seen.stage(), asked.stage())) {
      return null;
    }
    return "Every valid program failed: the command prints %s, but %s.\nGive --tutorial %s, or make the command print %s."
        .formatted(seen.stage(), wanted, seen.number(), asked.stage());
  }

  /** Whether the compiler itself ran out of time on each of the programs. */
  public static boolean neverFinishes(List<Outcome<TestCase>> outcomes) {
    Fault hang = Problem.HANGS.of(Problem.THE_COMPILER);
    return outcomes.stream().allMatch(it -> !it.passed() && it.failure().hasSameSymptom(hang));
  }

  private static boolean isNear(OutputStage one, OutputStage other) {
    return one == other || (one.isTree() && other.isTree());
  }
}
