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
import petit.files.Inputs;
import petit.files.OverwriteGuard;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.process.Shell;
import petit.process.Supervisor;
import petit.process.Workspace;

/** {@code petitc test}: runs folders of cases against their expected outputs. */
final class TestCommand implements Command {
  /** The options that can change a verdict, and so belong in the command that repeats a case. */
  private static final List<String> REPEATED =
      List.of("--compiler", "--build", "--rule", "--timeout", "--build-timeout", "--wrap");

  @Override
  public void describe(Usage usage) {
    usage.description(
        "Run test cases, and compare their outputs with .out files.",
        "With no options, it builds the current folder in a copy, and runs every case in or below it."
            + " The folders meta1 to meta3 get -l, -t and -s. In meta4, and for a .pt file, the compiled program is run.");
    usage.parameters("PATH", "A source file that has a .out file beside it, or a folder of them.");
    CompilerOptions.describeBuild(usage);
    CaseOptions.describe(usage);
    CompilerOptions.describe(usage);
    usage.flag("--sanitize", "Also look for memory errors in the cases that pass.");
    usage.flag("--update", "Rewrite the .out files that differ.");
    usage.flag("--watch", "Run again each time a source file or a case is saved.");
    ColorOption.describe(usage, "When to colour the report");
    usage.option("--junit", "FILE", "Also write a report in JUnit's XML.");
    usage.examples(
        "  petitc test",
        "  petitc test --sanitize ../tests/meta2",
        "  petitc test --rule 'meta3/*erro*=$$COMPILER | sort'",
        "  petitc test --junit report.xml my-petit-programs");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    return Watch.runOrWatch(arguments, console, () -> testOnce(arguments, console));
  }

  private static int testOnce(Arguments arguments, Console console) {
    CompilerOptions options = new CompilerOptions(arguments);
    CompilerUnderTest compiler = options.given();
    int jobs = options.jobs();
    Colors colors = new Colors(ColorOption.isOn(arguments, console, console.outputIsTerminal()));
    CaseOptions caseOptions = new CaseOptions(arguments, console);
    List<GoldenCase> cases =
        caseOptions.cases(arguments.parameter(0, List.of(".")), arguments.has("--update"));
    CasePlan plan =
        caseOptions.plan(cases, !arguments.has("--compiler") && !arguments.has("--build"));
    boolean builds =
        arguments.has("--build")
            || (options.needsBuild() && cases.stream().anyMatch(plan::needsCompiler));
    if (arguments.has("--sanitize") && !builds) {
      throw Failure.usage(
          "--sanitize needs a compiler that petitc builds; "
              + (arguments.has("--compiler")
                  ? "leave out --compiler, or add --build"
                  : "these cases do not use one"));
    }
    refuseOverwrite(arguments, cases, options.words());
    try (Workspace workspace = new Workspace(console.environment())) {
      TestHarness plain = TestHarness.in(workspace, console.environment());
      TestHarness harness = cases.stream().anyMatch(plan::needsLlvm) ? plain.withLlvm() : plain;
      Build build = null;
      if (builds) {
        console.showProgress("building");
        build = options.build(harness);
        compiler = new CaseRunner(harness, compiler, plan).compilerIn(build, cases);
        console.showProgress("");
        print(
            Printable.text(build.describe() + ". Testing `" + compiler.command() + "`.") + "\n\n",
            arguments,
            console);
      }
      CaseRunner runner = new CaseRunner(harness, compiler, plan);
      List<CaseResult> results =
          runner.runAll(
              cases,
              jobs,
              done -> console.showProgress("running cases: " + done + " of " + cases.size()));
      workspace.requireOpen();
      if (workspace.lastWriteError() != null) { // An output may be incomplete.
        workspace.requireSpace(Supervisor.OUTPUT_LIMIT);
      }
      console.showProgress("");
      results = arguments.has("--update") ? update(results, arguments, console) : results;
      return report(
          results,
          new MemoryErrors(runner, new CrashLocator(harness, build)),
          colors,
          arguments,
          console);
    } catch (CannotStart | BuildException e) {
      throw CompilerOptions.failure(e);
    } catch (IOException e) {
      throw Failure.of(
          e instanceof FileSystemException it ? "cannot read " + it.getFile() : "cannot test", e);
    } finally {
      console.showProgress("");
    }
  }

  private static void refuseOverwrite(
      Arguments arguments, List<GoldenCase> cases, List<String> others) {
    if (arguments.has("--junit")) {
      List<String> inputs = new ArrayList<>(others);
      cases.forEach(it -> it.files().forEach(file -> inputs.add(file.toString())));
      OverwriteGuard.refuse(inputs, List.of(arguments.value("--junit", "")));
      Destination.requireFolder(arguments.value("--junit", ""));
    }
  }

  private static List<CaseResult> update(
      List<CaseResult> results, Arguments arguments, Console console) {
    List<CaseResult> after = new ArrayList<>();
    for (CaseResult result : results) {
      byte[] output = result.output();
      if (output != null) {
        String file = result.golden().expected().toString();
        new Destination(file, console).write(out -> out.write(output));
        print("Updated " + Printable.text(file) + "\n", arguments, console);
      }
      after.add(output == null ? result : result.updated());
    }
    return after;
  }

  private static int report(
      List<CaseResult> results,
      MemoryErrors memory,
      Colors colors,
      Arguments arguments,
      Console console)
      throws IOException {
    boolean sanitize = arguments.has("--sanitize");
    console.showProgress("looking for memory errors");
    if (sanitize && !memory.locator().hasSanitizers()) {
      throw Failure.environment(
          "a build with `" + SanitizerReport.FLAGS + "` fails here, so --sanitize cannot work");
    }
    StringBuilder repeat = new StringBuilder(sanitize ? "petitc test --sanitize" : "petitc test");
    for (String option : REPEATED) {
      arguments
          .values(option)
          .forEach(value -> repeat.append(" " + option + " " + Shell.quote(value)));
    }
    CaseReport report =
        new CaseReport(
            results,
            memory.find(results, sanitize, new CompilerOptions(arguments).jobs()),
            repeat.toString());
    String text = report.text(memory, colors);
    console.showProgress("");
    print(text, arguments, console);
    if (arguments.has("--junit")) {
      new Destination(arguments.value("--junit", ""), console).write(report.junit());
    }
    return report.allIsWell() ? ExitStatus.OK : ExitStatus.ERRORS;
  }

  /** With {@code --junit -}, standard output has only the XML. */
  private static void print(String text, Arguments arguments, Console console) {
    if (!arguments.value("--junit", "").equals(Inputs.STANDARD)) {
      console.printUnlessClosed(text);
    }
  }
}
