package petit.course;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.judge.Score;
import petit.course.judge.text.Colors;
import petit.course.report.KeptPrograms;
import petit.course.report.ReportFiles;
import petit.course.tutorials.Comparison;
import petit.course.tutorials.ExamOptions;
import petit.course.tutorials.GradescopeReport;
import petit.course.tutorials.JsonReport;
import petit.course.tutorials.JunitReport;
import petit.course.tutorials.Results;
import petit.course.tutorials.Skeleton;
import petit.course.tutorials.Solution;
import petit.course.tutorials.TextReport;
import petit.course.tutorials.exam.Exam;
import petit.course.tutorials.exam.Tutorial;
import petit.course.tutorials.numbered.HandWrittenModule;
import petit.course.tutorials.numbered.Tutorials;
import petit.course.work.Build;
import petit.course.work.BuildException;
import petit.course.work.BuildFinder;
import petit.course.work.CompilerOptions;
import petit.course.work.CompilerUnderTest;
import petit.course.work.CompilerUnderTest.CannotStart;
import petit.course.work.SourceFolder;
import petit.course.work.TestHarness;
import petit.files.Inputs;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.options.Option;
import petit.process.Shell;
import petit.process.Workspace;

/**
 * The steps of {@code petitc compare}, with its options.
 *
 * @param named the lexer, grammar or hand-written module that the user named, if any
 * @param kept where to save failing programs, or null
 */
public record CompareRun(
    CompilerOptions compiler,
    List<String> named,
    @Nullable KeptPrograms kept,
    Colors colors,
    ReportFiles reports,
    Console console) {
  /** About how many smaller forms of a failing program are tried. */
  private static final int SHRINK_RUNS = 80;

  /** Small batches keep all cores busy, and the progress message moving. */
  private static final int BATCH_SIZE = 16;

  public int once(ExamOptions options) {
    Tutorial asked = options.tutorial();
    reports.check(
        Stream.concat(compiler.words().stream(), named.stream()).toList(), options.files());
    named.forEach(file -> Inputs.readFile(file, console));
    try (Workspace workspace = new Workspace(console.environment())) {
      TestHarness harness = compiler.harness(workspace, console);
      Solution solution = solution(harness, asked);
      Exam exam =
          isModule()
              ? options.weighted(HandWrittenModule.exam())
              : options.exam(solution.tutorial());
      harness = exam.needsLlvm() ? harness.withLlvm() : harness;
      int shrinkRuns = isModule() ? 0 : SHRINK_RUNS;
      Results results =
          new Comparison(exam, compiler.jobs(), BATCH_SIZE, shrinkRuns, console::showProgress)
              .run(solution.compiler().with(harness), solution.build(), any -> true);
      workspace.requireOpen();
      report(results);
      String project = results.allPassed() ? null : solution.projectLexer();
      String next =
          project == null
              ? TextReport.nextStep(results, solution.doubt(), colors)
              : "Next: run `petitc test`. %s has the name of the marked project, and this checked %s, which is for another language.\n"
                  .formatted(project, exam.tutorial().coverage().checked());
      print("\n" + next);
      return results.allPassed() ? ExitStatus.OK : ExitStatus.ERRORS;
    } catch (CannotStart | BuildException e) {
      String problem = String.valueOf(e.getMessage());
      Integer tutorial = asked == null ? null : asked.number();
      reports.write(Option.JSON, () -> JsonReport.ofStartFailure(tutorial, problem));
      reports.write(Option.GRADESCOPE, () -> GradescopeReport.ofStartFailure(problem));
      throw CompilerOptions.failure(e);
    } catch (IOException e) {
      throw Failure.of("cannot compare", e);
    } finally {
      console.showProgress("");
    }
  }

  private Solution solution(TestHarness harness, @Nullable Tutorial asked) throws IOException {
    if (isModule()) {
      CompilerUnderTest printer =
          compiler.given(harness).withCommand("cat < " + Shell.quote(named.get(0)));
      return new Solution(printer, Tutorials.numbered(6), null, "", "");
    } else if (!compiler.needsBuild()) {
      CompilerUnderTest given = compiler.given(harness);
      return new Solution(
          given, asked != null ? asked : Solution.tutorialOf(given, null), null, "", "");
    }
    console.showProgress("building");
    Solution solution = Solution.of(build(harness, asked), compiler.given(harness), asked);
    print(Printable.text(solution.choices()) + "\n\n");
    return solution;
  }

  private boolean isModule() {
    return named.size() == 1 && named.get(0).endsWith(".ll");
  }

  private Build build(TestHarness harness, @Nullable Tutorial asked) throws IOException {
    SourceFolder sources =
        named.isEmpty()
            ? compiler.sources()
            : SourceFolder.of(
                requireNonNull(Path.of(named.get(0)).toAbsolutePath().normalize().getParent()));
    List<String> names = named.stream().map(it -> new File(it).getName()).toList();
    try {
      BuildFinder finder = new BuildFinder(sources, harness.tools());
      // The course has lexer.l beside the calculator. From tutorial 3 on, the grammar is meant.
      boolean needsGrammar = asked != null && asked.number() >= 3 && compiler.buildLine().isEmpty();
      if (names.isEmpty() && needsGrammar && finder.hasChoiceOfLexers()) {
        names = finder.grammars();
      }
      return names.isEmpty()
          ? compiler.build(harness, sources)
          : compiler.builder(harness).build(sources, finder.commandWith(names));
    } catch (BuildException e) {
      throw new BuildException(
          e.obstacle(), e.getMessage() + Skeleton.advice(sources, String.valueOf(e.getMessage())));
    }
  }

  private void report(Results results) {
    print(TextReport.of(results, colors));
    Score score = results.score();
    boolean isWeighted = score.parts().stream().anyMatch(it -> it.weight() != 1);
    if (!isModule() && isWeighted) {
      print("\n" + score.explain());
    } else if (!isModule() && !results.allPassed()) {
      print("\nScore: " + score.percent() + " out of 100, as `petitc grade` computes it.\n");
    }
    reports.write(Option.JSON, () -> JsonReport.of(results));
    reports.write(Option.JUNIT, () -> JunitReport.of(results));
    reports.write(Option.GRADESCOPE, () -> GradescopeReport.of(results));
    if (kept != null && !results.causes().isEmpty()) {
      print("\n" + kept.save(results));
    }
  }

  private void print(String text) {
    console.showProgress("");
    reports.printUnlessTakenBy(Option.JSON, text);
  }
}
