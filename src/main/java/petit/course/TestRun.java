package petit.course;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.golden.CaseFiles;
import petit.course.golden.CaseOptions;
import petit.course.golden.CasePlan;
import petit.course.golden.CaseReport;
import petit.course.golden.CaseResult;
import petit.course.golden.CaseRunner;
import petit.course.golden.GoldenCase;
import petit.course.golden.LastRun;
import petit.course.golden.MemoryErrors;
import petit.course.golden.SortedErrors;
import petit.course.grade.intake.HandIn;
import petit.course.judge.CrashLocator;
import petit.course.judge.text.Colors;
import petit.course.report.ReportFiles;
import petit.course.work.Build;
import petit.course.work.BuildException;
import petit.course.work.CompilerOptions;
import petit.course.work.CompilerUnderTest;
import petit.course.work.CompilerUnderTest.CannotStart;
import petit.course.work.SanitizerReport;
import petit.course.work.SourceFolder;
import petit.course.work.TestHarness;
import petit.files.Destination;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.options.Option;
import petit.process.Workspace;

/**
 * The steps of {@code petitc test}, with its options.
 *
 * @param archive the zip file to build in place of a folder, or null
 * @param memoryCheck {@code --sanitize}, {@code --leaks} or null
 * @param keep the folder of {@code --keep}, or null
 * @param repeated the options that a command needs to repeat one case
 */
public record TestRun(
    CompilerOptions options,
    @Nullable String archive,
    CaseOptions caseOptions,
    @Nullable Option memoryCheck,
    boolean update,
    @Nullable String keep,
    String repeated,
    Colors colors,
    ReportFiles reports,
    Console console) {
  public int once() {
    try (Workspace workspace = new Workspace(console.environment())) {
      List<SourceFolder> several = severalCompilers();
      SourceFolder chosen = several.isEmpty() ? null : several.get(0);
      List<GoldenCase> cases = casesFor(chosen);

      CasePlan plan =
          caseOptions.plan(
              cases,
              options.command().isEmpty() && options.buildCommand() == null && archive == null,
              console);
      boolean builds =
          options.buildCommand() != null
              || archive != null
              || (options.needsBuild() && cases.stream().anyMatch(plan::needsCompiler));
      if (memoryCheck != null && !builds) {
        String advice =
            options.needsBuild()
                ? "these cases do not use one"
                : "leave out --compiler, or add --build";
        throw Failure.usage(memoryCheck + " needs a compiler that petitc builds; " + advice);
      }
      reports.check(
          Stream.concat(options.words().stream(), Stream.ofNullable(archive)).toList(),
          CaseOptions.files(cases));
      TestHarness plain = options.harness(workspace, console);
      TestHarness harness = cases.stream().anyMatch(plan::needsLlvm) ? plain.withLlvm() : plain;
      CompilerUnderTest compiler = options.given(harness);
      Build build = null;
      if (builds) {
        if (chosen != null && archive == null) {
          print(describeChoice(several));
        }
        console.showProgress("building");
        build =
            options.build(
                harness,
                archive != null
                    ? unpack(archive, workspace)
                    : chosen != null ? chosen : options.sources());
        compiler = new CaseRunner(compiler, plan).compilerIn(build, cases);
        String built = archive == null ? build.describe() : "Built " + archive + " " + build.how();
        print(Printable.text(built + ". Testing `" + compiler.command() + "`.") + "\n\n");
      }
      CaseRunner runner = new CaseRunner(compiler, plan);
      List<CaseResult> results =
          runner.runAll(
              cases,
              options.jobs(),
              done -> console.showProgress("running cases: " + done + " of " + cases.size()));
      workspace.requireOpen();
      return report(
          update ? new CaseFiles(results, console).update(this::print) : results, runner, build);
    } catch (CannotStart | BuildException e) {
      throw CompilerOptions.failure(e);
    } catch (IOException e) {
      throw Failure.of(
          e instanceof FileSystemException it ? "cannot read " + it.getFile() : "cannot test", e);
    } finally {
      console.showProgress("");
    }
  }

  /**
   * Many projects keep a folder for each stage. These are those folders, the one with the most code
   * first; or none, if there is no choice to make.
   */
  private List<SourceFolder> severalCompilers() throws IOException {
    Path here = Path.of("").toAbsolutePath();
    boolean searches =
        options.needsBuild() && options.buildCommand() == null && !SourceFolder.hasBuild(here);
    List<Path> below = searches ? SourceFolder.buildsBelow(here) : List.of();
    return below.size() > 1 ? SourceFolder.largestFirst(below) : List.of();
  }

  /**
   * The cases in another stage's folder may not fit the compiler. Petit programs need no compiler
   * of the user's.
   */
  private List<GoldenCase> casesFor(@Nullable SourceFolder chosen) throws IOException {
    if (chosen != null && caseOptions.paths().isEmpty()) {
      Path folder =
          archive == null
              ? chosen.path()
              : Destination.path(archive).toAbsolutePath().resolveSibling(".");
      List<GoldenCase> near = caseOptions.cases(folder, update, console);
      if (!near.stream().allMatch(GoldenCase::isPetit)) {
        return near;
      }
    }
    return caseOptions.cases(Path.of("."), update, console);
  }

  private String describeChoice(List<SourceFolder> several) {
    List<String> names =
        several.stream()
            .map(it -> Path.of("").toAbsolutePath().relativize(it.path()).toString())
            .toList();
    String cases = caseOptions.paths().isEmpty() ? ", with the cases nearest to it" : "";
    return Printable.text(
            "Of the folders with a compiler, %s has the most code, so only it is tested%s. To test another, go to it: %s"
                .formatted(names.get(0), cases, String.join(", ", names.subList(1, names.size()))))
        + "\n";
  }

  private SourceFolder unpack(String file, Workspace workspace) throws IOException {
    Path scratch = workspace.newFolder();
    try {
      return HandIn.open(Destination.path(file), scratch, console::warn);
    } catch (IOException e) {
      throw Failure.of("cannot read " + file, e);
    }
  }

  private int report(List<CaseResult> results, CaseRunner runner, @Nullable Build build)
      throws IOException {
    console.showProgress("looking for memory errors");
    Map<String, String> settings = runner.compiler().harness().supervisor().variables();
    CrashLocator locator =
        new CrashLocator(
            build, memoryCheck == Option.LEAKS ? SanitizerReport.withLeaks(settings) : settings);
    MemoryErrors memory = new MemoryErrors(runner, locator);
    CaseReport report =
        new CaseReport(
            results,
            memory.find(results, memoryCheck != null, options.jobs()),
            "petitc test" + (memoryCheck == null ? "" : " " + memoryCheck) + repeated);
    String obstacle = memoryCheck == null ? null : locator.obstacle(runner.compiler());
    Set<Path> named =
        caseOptions.paths().stream().map(it -> Path.of(it).normalize()).collect(Collectors.toSet());
    print(
        SortedErrors.advice(results, runner, options.jobs())
            + report.failures(memory, named, colors)
            + (keep == null ? "" : new CaseFiles(results, console).keep(keep))
            + LastRun.update(
                results, Path.of("").toAbsolutePath() + repeated, console.environment())
            + report.counts(colors));
    if (reports.names().containsKey(Option.JUNIT)) {
      String xml = report.junit();
      reports.write(Option.JUNIT, () -> xml);
    }
    if (obstacle != null) {
      throw Failure.environment("the check of " + memoryCheck + " did not run: " + obstacle);
    }
    return report.allIsWell() ? ExitStatus.OK : ExitStatus.ERRORS;
  }

  private void print(String text) {
    console.showProgress("");
    reports.printUnlessTakenBy(Option.JUNIT, text);
  }
}
