package petit.course.compare.cause;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.course.compare.exam.Stage;
import petit.course.compare.exam.Stage.Tutorial;
import petit.course.compare.trial.Judge;
import petit.course.compare.trial.StageFinder;
import petit.course.compare.trial.Verdict;
import petit.course.run.CompilerUnderTest;
import petit.course.run.TestHarness;
import petit.process.Shell;

/** Notices when every program fails because of the command or the tutorial, and not the code. */
public final class SetupAdvice {
  private SetupAdvice() {}

  /** What to say before everything else, or null. */
  public static @Nullable String advice(
      List<Verdict> verdicts, Judge judge, TestHarness harness, CompilerUnderTest compiler)
      throws IOException {
    if (judge.neverFinishes()) {
      return "The compiler never finished, whatever the program, so the rest were not tried.\n"
          + "It has to end when its standard input does. If it is only slow, raise --timeout.";
    } else if (!Verdict.allValidFailed(verdicts, 1)) {
      return null;
    }
    StageFinder finder = new StageFinder(harness, compiler);
    Tutorial asked = judge.stage().tutorial();
    Stage seen = finder.stageAsItIs();
    String wanted = "tutorial " + asked.number() + " expects " + asked.product();
    // An option is only added to a plain command, where it can do no harm.
    String option =
        compiler.command().matches("[^\\s;|&]+") ? finder.optionFor(judge.stage()) : null;
    if (option != null && !option.isEmpty()) {
      return ("Every valid program failed: "
              + wanted
              + ", which the command prints only with "
              + option)
          + (".\nGive --compiler " + Shell.quote(compiler.command() + " " + option) + ".");
    } else if (seen == null || isNear(seen.tutorial(), asked)) {
      return null;
    }
    return ("Every valid program failed: the command prints "
            + seen.tutorial().product()
            + ", but "
            + wanted)
        + (".\nGive --tutorial "
            + seen.tutorial().number()
            + ", or make the command print "
            + asked.product()
            + ".");
  }

  /** Whether the two tutorials print the same kind of thing. */
  private static boolean isNear(Tutorial one, Tutorial other) {
    return one.product().startsWith(other.product()) || other.product().startsWith(one.product());
  }
}
