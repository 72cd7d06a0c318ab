package petit.course;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.judge.Judge;
import petit.course.judge.text.Colors;
import petit.course.report.KeptFiles;
import petit.course.report.ReportFiles;
import petit.course.tutorials.Comparison;
import petit.course.tutorials.Comparison.Effort;
import petit.course.tutorials.ExamOptions;
import petit.course.tutorials.NextStep;
import petit.course.tutorials.Skeleton;
import petit.course.tutorials.Solution;
import petit.course.tutorials.exam.Exam;
import petit.course.tutorials.exam.Tutorial;
import petit.course.tutorials.numbered.HandWrittenModule;
import petit.course.tutorials.numbered.Tutorials;
import petit.course.tutorials.report.GradescopeReport;
import petit.course.tutorials.report.JsonReport;
import petit.course.tutorials.report.Results;
import petit.course.tutorials.report.TextReport;
import petit.course.work.Build;
import petit.course.work.BuildException;
import petit.course.work.CompilerOptions;
import petit.course.work.CompilerUnderTest;
import petit.course.work.CompilerUnderTest.CannotStart;
import petit.course.work.Goal;
import petit.course.work.TestHarness;
import petit.course.work.Work;
import petit.files.Inputs;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.options.Option;
import petit.process.Shell;
import petit.process.Workspace;

/**
 * The steps of {@code petitc compare}, with its options: build the compiler, choose the tutorial,
 * judge, and report.
 *
 * @param named the lexer, grammar or hand-written module that the user named, if any
 * @param keep the folder of {@code --keep}, or null
 * @param repeated the options that a command needs to repeat one program
 */
public record CompareRun(
    CompilerOptions compiler,
    ExamOptions options,
    List<String> named,
    @Nullable String keep,
    String repeated,
    Colors colors,
    ReportFiles reports,
    Console console) {
  /** About how many smaller forms of a failing program are tried. */
  private static final int SHRINK_RUNS = 80;

  /** Small batches keep all cores busy, and the progress message moving. */
  private static final int BATCH_SIZE = 16;

  /** After this many time-outs in a row, the rest of a feature is not run. */
  private static final int HANGS_ALLOWED = 3;

  public int run() {
    reports.start(
        Stream.concat(compiler.words().stream(), named.stream()).toList(), options.files());
    named.forEach(file -> Inputs.readFile(file, console));
    try (Workspace workspace = new Workspace(console.environment())) {
      TestHarness harness = compiler.harness(workspace, console);
      Solution solution = solution(harness, options.tutorial());
      Exam exam =
          isModule()
              ? options.weighted(HandWrittenModule.exam())
              : options.exam(solution.tutorial(), console::warn);
      harness = exam.needsLlvm() ? harness.withLlvm() : harness;
      // Gradescope needs a score, and a score needs every program.
      int hangsAllowed =
          reports.names().containsKey(Option.GRADESCOPE) ? Judge.RUN_ALL : HANGS_ALLOWED;
      Effort effort =
          new Effort(compiler.jobs(), BATCH_SIZE, isModule() ? 0 : SHRINK_RUNS, hangsAllowed);
      Results results =
          new Comparison(exam, options.seed())
              .run(
                  solution.compiler().with(harness),
                  solution.build(),
                  effort,
                  any -> true,
                  console::showProgress);
      workspace.requireOpen();
      print(TextReport.of(results, colors) + (isModule() ? "" : TextReport.score(results)));
      if (keep != null && !results.causes().isEmpty()) {
        print("\n" + save(results, keep));
      }
      print("\n" + NextStep.of(results, solution, colors));
      reports.write(Option.JSON, () -> JsonReport.of(results));
      reports.write(Option.JUNIT, results::junit);
      reports.write(Option.GRADESCOPE, () -> GradescopeReport.of(results));
      return results.allPassed() ? ExitStatus.OK : ExitStatus.ERRORS;
    } catch (CannotStart | BuildException e) {
      throw CompilerOptions.failure(e);
    } catch (IOException e) {
      throw Failure.of("cannot compare", e);
    } finally {
      console.showProgress("");
    }
  }

  private Solution solution(TestHarness harness, @Nullable Tutorial asked) throws IOException {
    CompilerUnderTest given = compiler.given(harness);
    if (isModule()) {
      return new Solution(
          given.withCommand("cat < " + Shell.quote(named.get(0))), Tutorials.numbered(6));
    } else if (!compiler.needsBuild()) {
      return new Solution(given, asked != null ? asked : Solution.tutorialOf(given, null));
    }
    console.showProgress("building");
    Work work =
        compiler
            .finder(Goal.tutorial(asked == null ? 0 : asked.number()), harness)
            .around(Path.of("").toAbsolutePath(), named, console::note);
    Build build;
    try {
      build = compiler.builder(harness).build(work);
    } catch (BuildException e) {
      throw new BuildException(
          e.obstacle(),
          e.getMessage() + Skeleton.advice(work.sources(), String.valueOf(e.getMessage())));
    }
    Solution solution = Solution.of(build, given, asked);
    print(Printable.text(solution.choices()) + "\n\n");
    return solution;
  }

  private boolean isModule() {
    return named.size() == 1 && named.get(0).endsWith(".ll");
  }

  /**
   * Saves the smallest program of each cause, and all failing ones. Returns what to tell the user.
   */
  private String save(Results results, String folder) {
    KeptFiles kept = new KeptFiles(folder, console);
    List<String> smallest =
        results.causes().stream()
            .map(it -> kept.save("smallest-" + it.smallest().feature(), it.example()))
            .toList();
    int count = kept.saveFailures(results.outcomes());
    String command =
        "petitc compare --tutorial "
            + results.exam().tutorial().number()
            + " --features none"
            + repeated;
    String what = count == 1 ? "The failing program is" : "The " + count + " failing programs are";
    String parts =
        results.exam().needsLlvm()
            ? "input (.in), expected output (.expected) and your IR (.ll)"
            : "input (.in) and expected output (.expected)";
    return Printable.text(what + " in " + folder + ", with " + parts + ".")
        + "\nTo rerun the smallest, or any other:\n  "
        + Printable.lines(
            command + " " + Shell.quote(smallest.get(0).replaceFirst("^-", "./-") + ".pt"));
  }

  private void print(String text) {
    console.showProgress("");
    reports.printUnlessTakenBy(Option.JSON, text);
  }
}
