package petit.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import petit.course.CompareRun;
import petit.course.judge.text.Colors;
import petit.course.report.JunitXml;
import petit.course.report.ReportFiles;
import petit.course.tutorials.ExamOptions;
import petit.course.tutorials.report.GradescopeReport;
import petit.course.tutorials.report.JsonReport;
import petit.course.work.CompilerOptions;
import petit.host.Console;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.ColorOption;
import petit.options.Option;
import petit.process.Shell;

/** {@code petitc compare}: tests a student's Petit compiler. */
final class CompareCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.description(
        "Test your own Petit compiler, and show its mistakes.",
        "With no options, it builds the current folder in a copy, and finds the tutorial.");
    usage.parameters(
        "PATH",
        "A program of your own to try too, or a folder of them. The input of a.pt is a.in. Or the .l or .y file to build, or the .ll file of exercise 6.1.");
    usage.compilerOptions();
    usage.runOptions();
    usage.examOptions();
    usage.option(Option.WATCH, "Run again each time a source file is saved.");
    usage.choice(Option.COLOR, ColorOption.values(), "When to colour the report");
    usage.option(Option.KEEP, "Save each failing program there, with its IR.");
    usage.option(Option.JSON, "Also write a report for scripts.");
    usage.option(Option.JUNIT, "Also write a report in JUnit's XML.");
    usage.option(Option.GRADESCOPE, "Also write Gradescope's results.json.");
    usage.examples(
        "  petitc compare",
        "  petitc compare --watch",
        "  petitc compare calc.y",
        "  petitc compare factorial.ll",
        "  petitc compare --tutorial 4 --compiler './petit -t' --keep failed",
        "  petitc compare --features +doubles my-tests");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    ReportFiles reports =
        new ReportFiles(
            ReportFiles.namesIn(arguments, Option.JSON, Option.JUNIT, Option.GRADESCOPE),
            (option, reason) -> errorReport(option, reason, arguments),
            console);
    // A folder may gain programs while it is watched, so each run reads the arguments again.
    return Watch.runOrWatch(
        arguments,
        console,
        () -> reports.replaceAround(() -> read(arguments, reports, console).run()));
  }

  private static String errorReport(Option option, String reason, Arguments arguments) {
    String tutorial = arguments.value(Option.TUTORIAL, "");
    return switch (option) {
      case JSON ->
          JsonReport.ofStartFailure(
              tutorial.matches("[1-6]") ? Integer.valueOf(tutorial) : null, reason);
      case GRADESCOPE -> GradescopeReport.ofStartFailure(reason);
      default -> JunitXml.ofError("petitc compare", reason);
    };
  }

  private static CompareRun read(Arguments arguments, ReportFiles reports, Console console) {
    CompilerOptions compiler = CompilerOptions.read(arguments);
    List<String> named =
        arguments.parameters().stream().filter(it -> it.matches(".*\\.(?:l|lex|y|ll)")).toList();
    List<String> programs =
        arguments.parameters().stream().filter(it -> !named.contains(it)).toList();
    for (String path : programs) {
      if (path.matches(".*\\.[ch]")) {
        throw Failure.usage(
            path
                + " is not a Petit program; to test your solution, type `petitc compare` in its folder");
      }
    }
    boolean hasModule = named.stream().anyMatch(it -> it.endsWith(".ll"));
    if (!named.isEmpty() && (arguments.has(Option.COMPILER) || arguments.has(Option.BUILD))) {
      throw Failure.usage(named.get(0) + " says what to test, so leave out --compiler and --build");
    } else if (hasModule && (arguments.parameters().size() > 1 || arguments.has(Option.KEEP))) {
      throw Failure.usage(
          "a .ll file is checked by itself, as exercise 6.1, with no other file and no --keep");
    }
    String repeated =
        CompilerOptions.retyped(arguments, Option.BUILD, Option.COMPILER)
            + named.stream().map(it -> " " + Shell.quote(it)).collect(joining());
    return new CompareRun(
        compiler,
        ExamOptions.read(arguments, programs, console),
        named,
        arguments.value(Option.KEEP),
        repeated,
        Colors.read(arguments, console),
        reports,
        console);
  }
}
