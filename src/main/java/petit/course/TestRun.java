package petit.course;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.golden.CaseOptions;
import petit.course.golden.CaseReport;
import petit.course.golden.FoundCases;
import petit.course.golden.GoldenCase;
import petit.course.golden.GoldenRunner;
import petit.course.golden.GoldenSuite;
import petit.course.golden.LastRun;
import petit.course.golden.MemoryErrors;
import petit.course.golden.SortedErrors;
import petit.course.golden.Updater;
import petit.course.grade.intake.HandIn;
import petit.course.judge.CrashLocator;
import petit.course.judge.Judge;
import petit.course.judge.Outcome;
import petit.course.judge.text.Colors;
import petit.course.report.KeptFiles;
import petit.course.report.ReportFiles;
import petit.course.work.Build;
import petit.course.work.BuildException;
import petit.course.work.BuildFiles;
import petit.course.work.CompilerOptions;
import petit.course.work.CompilerUnderTest;
import petit.course.work.CompilerUnderTest.CannotStart;
import petit.course.work.SanitizerReport;
import petit.course.work.TestHarness;
import petit.course.work.Work;
import petit.course.work.WorkFinder;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.options.Option;
import petit.process.Workspace;

/**
 * The steps of {@code petitc test}, with its options: find the cases, build the compiler, judge,
 * and report.
 *
 * @param work the zip file, or the lexer and grammar, that the user has named; or none
 * @param memoryCheck {@code --sanitize}, {@code --leaks} or null
 * @param keep the folder of {@code --keep}, or null
 * @param repeated the options that a command needs to repeat one case
 */
public record TestRun(
    CompilerOptions options,
    List<String> work,
    CaseOptions caseOptions,
    @Nullable Option memoryCheck,
    boolean update,
    @Nullable String keep,
    String repeated,
    Colors colors,
    ReportFiles reports,
    Console console) {
  /** After this many time-outs in a row, the rest of a stage is not run. */
  private static final int HANGS_ALLOWED = 12;

  public int run() {
    try (Workspace workspace = new Workspace(console.environment())) {
      FoundCases found = caseOptions.cases(update, console::warn);
      List<GoldenCase> cases = found.runnable();
      boolean namesNoCompiler =
          options.command().isEmpty() && options.buildCommand() == null && work.isEmpty();
      GoldenSuite suite =
          new GoldenSuite(cases, caseOptions.plan(cases, namesNoCompiler, console::warn));
      reports.start(Stream.concat(options.words().stream(), work.stream()).toList(), found.files());
      TestHarness plain = options.harness(workspace, console);
      CompilerUnderTest compiler = options.given(suite.needsLlvm() ? plain.withLlvm() : plain);
      Build build = needsBuild(suite) ? build(suite, compiler.harness()) : null;
      if (cases.stream().anyMatch(suite.plan()::isRunByPetitc)
          && BuildFiles.hasAnyLexer(Path.of("."))) {
        console.warn(
            "your compiler is not tested on the .pt files: petitc runs them itself, unless you name your .l file");
      }
      if (build != null) {
        compiler = suite.compilerIn(build, compiler);
        String built = isArchive() ? "Built " + work.get(0) + " " + build.how() : build.describe();
        print(Printable.text(built + ". Testing `" + compiler.command() + "`.") + "\n\n");
      }
      GoldenRunner runner =
          new GoldenRunner(compiler, suite.plan(), caseOptions.named()).forUpdate(update);
      List<Outcome<GoldenCase>> outcomes =
          new Judge<>(runner, compiler, HANGS_ALLOWED, keep != null)
              .judgeAll(
                  cases,
                  options.jobs(),
                  1,
                  done -> console.showProgress("running cases: " + done + " of " + cases.size()));
      workspace.requireOpen();
      return report(
          update ? new Updater(outcomes, runner, this::print, console).update() : outcomes,
          found.leftOut(isCi()),
          runner,
          build);
    } catch (CannotStart | BuildException e) {
      throw CompilerOptions.failure(e);
    } catch (IOException e) {
      throw Failure.of(
          e instanceof FileSystemException it ? "cannot read " + it.getFile() : "cannot test", e);
    } finally {
      console.showProgress("");
    }
  }

  private boolean isCi() {
    return !console.environment().getOrDefault("CI", "").matches("|0|false");
  }

  private boolean needsBuild(GoldenSuite suite) {
    boolean builds =
        options.buildCommand() != null
            || !work.isEmpty()
            || (options.needsBuild()
                && suite.cases().stream().anyMatch(suite.plan()::needsCompiler));
    if (memoryCheck != null && !builds) {
      String advice =
          options.needsBuild()
              ? "these cases do not use one"
              : "leave out --compiler, or add --build";
      throw Failure.usage(memoryCheck + " needs a compiler that petitc builds; " + advice);
    }
    return builds;
  }

  private boolean isArchive() {
    return work.size() == 1 && work.get(0).matches("(?i).*\\.zip");
  }

  private Build build(GoldenSuite suite, TestHarness harness) throws IOException {
    boolean isForPetit = suite.cases().stream().anyMatch(suite.plan()::isRunByPetitc);
    if (isForPetit && !BuildFiles.hasAnyBuild(Path.of("."))) {
      GoldenCase other =
          suite.cases().stream().filter(suite.plan()::needsCompiler).findFirst().orElseThrow();
      throw Failure.usage(
          other.name()
              + " needs a compiler of your own, and there is none here\n"
              + "If it is an input, put its .pt file beside it.");
    }
    console.showProgress("building");
    WorkFinder finder = options.finder(suite.goal(), harness);
    Work found =
        isArchive()
            ? HandIn.open(work.get(0), harness.workspace().newFolder(), finder, console::warn)
            : finder.around(Path.of("").toAbsolutePath(), work, console::note);
    return options.builder(harness).build(found);
  }

  private int report(
      List<Outcome<GoldenCase>> judged,
      List<Outcome<GoldenCase>> leftOut,
      GoldenRunner runner,
      @Nullable Build build)
      throws IOException {
    console.showProgress("looking for memory errors");
    Map<String, String> settings = runner.compiler().harness().supervisor().variables();
    CrashLocator locator =
        new CrashLocator(
            build, memoryCheck == Option.LEAKS ? SanitizerReport.withLeaks(settings) : settings);
    MemoryErrors memory = new MemoryErrors(runner, locator);
    List<Outcome<GoldenCase>> outcomes = memory.addTo(judged, memoryCheck != null, options.jobs());
    CaseReport report =
        new CaseReport(
            outcomes,
            leftOut,
            runner,
            "petitc test" + (memoryCheck == null ? "" : " " + memoryCheck) + repeated);
    String obstacle = memoryCheck == null ? null : locator.obstacle(runner.compiler());
    print(
        SortedErrors.advice(outcomes, runner, options.jobs())
            + report.failures(memory::explain, colors));
    if (keep != null && new KeptFiles(keep, console).saveFailures(judged) > 0) {
      print(
          "What the failing cases printed is in %s: the output in .actual files, and any IR in .ll files.\n\n"
              .formatted(Printable.text(keep)));
    }
    print(
        LastRun.update(outcomes, Path.of("").toAbsolutePath() + repeated, console.environment())
            + report.counts(colors));
    if (obstacle != null) {
      throw Failure.environment("the check of " + memoryCheck + " did not run: " + obstacle);
    }
    reports.write(Option.JUNIT, report::junit);
    return report.allIsWell() ? ExitStatus.OK : ExitStatus.ERRORS;
  }

  private void print(String text) {
    console.showProgress("");
    reports.printUnlessTakenBy(Option.JUNIT, text);
  }
}
