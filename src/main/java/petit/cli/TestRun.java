package petit.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import petit.compiler.diagnostic.Printable;
import petit.course.build.Build;
import petit.course.build.BuildException;
import petit.course.build.CrashLocator;
import petit.course.golden.CasePlan;
import petit.course.golden.CaseReport;
import petit.course.golden.CaseResult;
import petit.course.golden.CaseRunner;
import petit.course.golden.GoldenCase;
import petit.course.golden.MemoryErrors;
import petit.course.run.Colors;
import petit.course.run.CompilerUnderTest;
import petit.course.run.CompilerUnderTest.CannotStart;
import petit.course.run.SanitizerReport;
import petit.course.run.TestHarness;
import petit.files.Destination;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.options.Option;
import petit.process.Workspace;

/**
 * The steps of {@code petitc test}, with its options.
 *
 * @param command the start of a command line that repeats one case
 */
record TestRun(
    CompilerOptions options,
    CaseOptions caseOptions,
    boolean sanitize,
    boolean update,
    String command,
    Colors colors,
    ReportFiles reports,
    Console console) {
  int once() {
    List<GoldenCase> cases = caseOptions.cases(update, console);
    CompilerUnderTest compiler = options.given();
    CasePlan plan =
        caseOptions.plan(
            cases, compiler.command().isEmpty() && options.buildCommand() == null, console);
    boolean builds =
        options.buildCommand() != null
            || (options.needsBuild() && cases.stream().anyMatch(plan::needsCompiler));
    if (sanitize && !builds) {
      throw Failure.usage(
          "--sanitize needs a compiler that petitc builds; "
              + (options.needsBuild()
                  ? "these cases do not use one"
                  : "leave out --compiler, or add --build"));
    }
    reports.check(options.words(), CaseOptions.files(cases));
    try (Workspace workspace = new Workspace(console.environment())) {
      TestHarness plain = TestHarness.in(workspace, console.environment());
      TestHarness harness = cases.stream().anyMatch(plan::needsLlvm) ? plain.withLlvm() : plain;
      Build build = null;
      if (builds) {
        console.showProgress("building");
        build = options.build(harness, options.sources());
        compiler = new CaseRunner(harness, compiler, plan).compilerIn(build, cases);
        print(
            Printable.text(build.describe() + ". Testing `" + compiler.command() + "`.") + "\n\n");
      }
      CaseRunner runner = new CaseRunner(harness, compiler, plan);
      List<CaseResult> results =
          runner.runAll(
              cases,
              options.jobs(),
              done -> console.showProgress("running cases: " + done + " of " + cases.size()));
      workspace.requireOpen();
      return report(
          update ? updated(results) : results,
          new MemoryErrors(runner, new CrashLocator(harness, build)));
    } catch (CannotStart | BuildException e) {
      throw CompilerOptions.failure(e);
    } catch (IOException e) {
      throw Failure.of(
          e instanceof FileSystemException it ? "cannot read " + it.getFile() : "cannot test", e);
    } finally {
      console.showProgress("");
    }
  }

  private List<CaseResult> updated(List<CaseResult> results) {
    List<CaseResult> after = new ArrayList<>();
    for (CaseResult result : results) {
      byte[] output = result.output();
      if (output != null) {
        String file = result.golden().expected().toString();
        new Destination(file, console).write(out -> out.write(output));
        print("Updated " + Printable.text(file) + "\n");
      }
      after.add(output == null ? result : result.updated());
    }
    return after;
  }

  private int report(List<CaseResult> results, MemoryErrors memory) throws IOException {
    console.showProgress("looking for memory errors");
    if (sanitize && !memory.locator().hasSanitizers()) {
      throw Failure.environment(
          "a build with `" + SanitizerReport.FLAGS + "` fails here, so --sanitize cannot work");
    }
    CaseReport report =
        new CaseReport(results, memory.find(results, sanitize, options.jobs()), command);
    print(report.text(memory, colors));
    reports.write(Option.JUNIT, report::junit);
    return report.allIsWell() ? ExitStatus.OK : ExitStatus.ERRORS;
  }

  private void print(String text) {
    console.showProgress("");
    reports.printUnlessTakenBy(Option.JUNIT, text);
  }
}
