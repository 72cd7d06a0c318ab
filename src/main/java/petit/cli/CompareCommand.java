package petit.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import petit.compiler.diagnostic.Printable;
import petit.course.build.BuildException;
import petit.course.compare.Comparison;
import petit.course.compare.Results;
import petit.course.compare.Solution;
import petit.course.compare.Weights;
import petit.course.compare.exam.Exam;
import petit.course.compare.exam.Stage;
import petit.course.compare.report.GradescopeReport;
import petit.course.compare.report.JsonReport;
import petit.course.compare.report.JunitReport;
import petit.course.compare.report.TextReport;
import petit.course.compare.stage.Stages;
import petit.course.run.Colors;
import petit.course.run.CompilerUnderTest.CannotStart;
import petit.course.run.TestHarness;
import petit.files.Destination;
import petit.files.Inputs;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.process.Workspace;

/** {@code petitc compare}: tests a student's Petit compiler. */
final class CompareCommand implements Command {
  /** The maximum number of compiler runs for shrinking a failing program. */
  private static final int SHRINK_RUNS = 80;

  /** Small batches keep all cores busy, and the progress message moving. */
  private static final int BATCH_SIZE = 16;

  @Override
  public void describe(Usage usage) {
    usage.description(
        "Test your own Petit compiler, and show its mistakes.",
        "With no options, it builds the current folder in a copy, and finds the tutorial.");
    usage.parameters(
        "PATH",
        "A program of your own to try too, or a folder of them. The input of a.pt is a.in.");
    CompilerOptions.describeBuild(usage);
    CompilerOptions.describe(usage);
    ExamOptions.describe(usage);
    usage.flag("--watch", "Run again each time a source file is saved.");
    ColorOption.describe(usage, "When to colour the report");
    usage.option("--keep", "DIR", "Save each failing program there, with its IR.");
    usage.option("--json", "FILE", "Also write a report for scripts.");
    usage.option("--junit", "FILE", "Also write a report in JUnit's XML.");
    usage.option("--gradescope", "FILE", "Also write Gradescope's results.json.");
    usage.examples(
        "  petitc compare",
        "  petitc compare --watch",
        "  petitc compare --tutorial 4 --compiler './petit -t' --keep failed",
        "  petitc compare --features +doubles my-tests");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    return Watch.runOrWatch(arguments, console, () -> compareOnce(arguments, console));
  }

  private static int compareOnce(Arguments arguments, Console console) {
    for (String path : arguments.parameter(0, List.<String>of())) {
      if (path.matches(".*\\.[lych]")) {
        throw Failure.usage(
            path
                + " is not a Petit program; to test your solution, type `petitc compare` in its folder");
      }
    }
    CompilerOptions compiler = new CompilerOptions(arguments);
    ExamOptions options = new ExamOptions(arguments, arguments.parameter(0, List.of()), console);
    Stage asked = options.stage();
    Colors colors = new Colors(ColorOption.isOn(arguments, console, console.outputIsTerminal()));
    options.refuseOverwrites(compiler.words(), "--json", "--junit", "--gradescope");
    options.check();
    try (Workspace workspace = new Workspace(console.environment())) {
      TestHarness harness = TestHarness.in(workspace, console.environment());
      Solution solution;
      if (compiler.needsBuild()) {
        console.showProgress("building");
        solution = Solution.of(compiler.build(harness), compiler.given(), asked);
        console.showProgress("");
        print(Printable.text(solution.choices()) + "\n\n", arguments, console);
      } else {
        solution =
            new Solution(
                compiler.given(), requireNonNullElse(asked, Stages.ofTutorial(6)), null, "", "");
      }
      Exam exam = options.exam(solution.stage());
      Weights weights = options.weights(exam);
      harness = exam.needsLlvm() ? harness.withLlvm() : harness;
      Results results =
          new Comparison(
                  harness, exam, compiler.jobs(), BATCH_SIZE, SHRINK_RUNS, console::showProgress)
              .run(solution.compiler(), solution.build(), any -> true);
      workspace.requireOpen();
      if (!results.allPassed() && workspace.lastWriteError() != null) {
        workspace.requireSpace(TestHarness.ANSWER_BYTES);
      }
      console.showProgress("");
      report(results, weights, colors, arguments, console);
      print("\n" + TextReport.nextStep(results, solution.doubt(), colors), arguments, console);
      return results.allPassed() ? ExitStatus.OK : ExitStatus.ERRORS;
    } catch (CannotStart | BuildException e) {
      String problem = String.valueOf(e.getMessage());
      Integer tutorial = asked == null ? null : asked.tutorial().number();
      write(arguments, "--json", () -> JsonReport.ofStartFailure(tutorial, problem), console);
      write(arguments, "--gradescope", () -> GradescopeReport.ofStartFailure(problem), console);
      throw CompilerOptions.failure(e);
    } catch (IOException e) {
      throw Failure.of("cannot compare", e);
    } finally {
      console.showProgress("");
    }
  }

  private static void report(
      Results results, Weights weights, Colors colors, Arguments arguments, Console console) {
    print(TextReport.of(results, colors), arguments, console);
    write(arguments, "--json", () -> JsonReport.of(results, weights), console);
    write(arguments, "--junit", () -> JunitReport.of(results), console);
    write(arguments, "--gradescope", () -> GradescopeReport.of(results, weights), console);
    if (arguments.has("--keep") && !results.causes().isEmpty()) {
      print("\n" + new KeptPrograms(arguments, console).save(results), arguments, console);
    }
  }

  /** With {@code --json -}, standard output has only the JSON. */
  private static void print(String text, Arguments arguments, Console console) {
    if (!arguments.value("--json", "").equals(Inputs.STANDARD)) {
      console.printUnlessClosed(text);
    }
  }

  private static void write(
      Arguments arguments, String option, Supplier<String> text, Console console) {
    if (arguments.has(option)) {
      new Destination(arguments.value(option, ""), console).write(text.get());
    }
  }
}
