package petit.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import petit.course.compare.Comparison;
import petit.course.compare.Results;
import petit.course.compare.Weights;
import petit.course.compare.exam.Exam;
import petit.course.compare.report.GradescopeReport;
import petit.course.compare.report.JunitReport;
import petit.course.compare.report.TextReport;
import petit.course.compare.trial.Judge;
import petit.course.run.CompilerUnderTest;
import petit.course.run.TestHarness;
import petit.host.tools.Workspace;

/** {@code petitc compare --compiler COMMAND}: tests another Petit compiler. */
final class CompareCommand implements Command {
  /** The maximum number of compiler runs for shrinking a failing program. */
  private static final int SHRINK_RUNS = 80;

  @Override
  public void describe(Usage usage) {
    usage.description("Test another Petit compiler, and shrink what it gets wrong.");
    usage.parameters(
        "PATH",
        "A program of your own to try too, or a folder of them. The input of a.pt is a.in.");
    ExamOptions.describe(usage);
    usage.option("--keep", "DIR", "Save each failing program there.");
    usage.option("--junit", "FILE", "Also write a report in JUnit's XML.");
    usage.option("--gradescope", "FILE", "Also write Gradescope's results.json.");
    usage.examples(
        "  petitc compare --compiler ./petit",
        "  petitc compare --tutorial 4 --compiler './petit -t' --keep failed",
        "  petitc compare --compiler ./petit --features +doubles my-tests");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    ExamOptions options = new ExamOptions(arguments, arguments.parameter(0, List.of()), console);
    CompilerUnderTest compiler = options.compiler();
    options.refuseOverwrites(List.of(compiler.command().split("\\s+")), "--junit", "--gradescope");
    Exam exam = options.exam();
    Weights weights = options.weights(exam);
    Results results;
    try {
      results = compare(exam, compiler, options.jobs(), console);
    } catch (Judge.CannotStart e) {
      String problem = String.valueOf(e.getMessage());
      writeReport(
          arguments, "--gradescope", () -> GradescopeReport.ofStartFailure(problem), console);
      throw Failure.environment(problem);
    } catch (IOException e) {
      throw Failure.of("cannot compare", e);
    }
    console.printUnlessClosed(TextReport.of(results));
    writeReport(arguments, "--junit", () -> JunitReport.of(results), console);
    writeReport(arguments, "--gradescope", () -> GradescopeReport.of(results, weights), console);
    if (arguments.has("--keep") && !results.causes().isEmpty()) {
      KeptPrograms kept = new KeptPrograms(arguments.value("--keep", ""), console);
      console.printUnlessClosed("\n" + kept.save(results, compiler));
    } else if (!results.causes().isEmpty() && results.advice() == null) {
      console.printUnlessClosed("\nTo save the failing programs and rerun them, add --keep DIR.\n");
    }
    return results.allPassed() ? ExitStatus.OK : ExitStatus.ERRORS;
  }

  private static Results compare(Exam exam, CompilerUnderTest compiler, int jobs, Console console)
      throws IOException {
    try (Workspace workspace = new Workspace(console.environment())) {
      TestHarness harness = TestHarness.in(workspace, exam.stage(), console.environment());
      Results results =
          new Comparison(harness, exam, jobs, SHRINK_RUNS, console::showProgress).run(compiler);
      workspace.requireOpen();
      if (!results.allPassed() && workspace.lastWriteError() != null) {
        workspace.requireSpace(TestHarness.ANSWER_BYTES);
      }
      return results;
    } finally {
      console.showProgress("");
    }
  }

  private static void writeReport(
      Arguments arguments, String option, Supplier<String> text, Console console) {
    if (arguments.has(option)) {
      new Destination(arguments.value(option, ""), console).write(text.get());
    }
  }
}
