package petit.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.List;
import petit.course.TestRun;
import petit.course.golden.CaseOptions;
import petit.course.judge.text.Colors;
import petit.course.report.JunitXml;
import petit.course.report.ReportFiles;
import petit.course.work.CompilerOptions;
import petit.host.Console;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.ColorOption;
import petit.options.Option;
import petit.process.Shell;

/** {@code petitc test}: runs folders of cases against their expected outputs. */
final class TestCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.description(
        "Run test cases, and compare their outputs with .out files.",
        "With no options, it builds the current folder in a copy, and runs every case in or below it."
            + " The folders meta1 to meta3 get -l, -t and -s. In meta4, and for a .pt file, the compiled program is run.");
    usage.parameters(
        "PATH",
        "A source file that has a .out file beside it, or a folder of them, or a stage such as meta2. Or the .l or .y file to build, or the zip file that you will hand in.");
    usage.compilerOptions();
    usage.ruleOption();
    usage.runOptions();
    usage.option(Option.SANITIZE, "Also look for memory errors in the cases that pass.");
    usage.option(Option.LEAKS, "As --sanitize, and also report memory that is never freed.");
    usage.option(Option.KEEP, "Save the output and the IR of each failing case there.");
    usage.option(
        Option.UPDATE,
        "Rewrite the golden files that differ. A source that you name gets a new .out file.");
    usage.option(Option.WATCH, "Run again each time a source file or a case is saved.");
    usage.choice(Option.COLOR, ColorOption.values(), "When to colour the report");
    usage.option(Option.JUNIT, "Also write a report in JUnit's XML.");
    usage.examples(
        "  petitc test",
        "  petitc test --sanitize ../tests/meta2",
        "  petitc test --leaks gocompiler.zip",
        "  petitc test --rule 'meta3/*erro*=$$COMPILER | sort'",
        "  petitc test --junit report.xml my-petit-programs");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    ReportFiles reports =
        new ReportFiles(
            ReportFiles.namesIn(arguments, Option.JUNIT),
            (option, reason) -> JunitXml.ofError("petitc test", reason),
            console);
    return Watch.runOrWatch(
        arguments,
        console,
        () -> reports.replaceAround(() -> read(arguments, reports, console).run()));
  }

  private static TestRun read(Arguments arguments, ReportFiles reports, Console console) {
    CompilerOptions compiler = CompilerOptions.read(arguments);
    List<String> work =
        arguments.parameters().stream()
            .filter(it -> it.matches("(?i).*\\.(?:zip|l|lex|y)") && !new File(it).isDirectory())
            .toList();
    List<String> paths = arguments.parameters().stream().filter(it -> !work.contains(it)).toList();
    boolean hasArchive = work.stream().anyMatch(it -> it.matches("(?i).*\\.zip"));
    if (hasArchive && work.size() > 1) {
      throw Failure.usage("an archive is built as it is; name no other archive, lexer or grammar");
    } else if (hasArchive && !compiler.needsBuild()) {
      throw Failure.usage("an archive has to be built; leave out --compiler, or add --build");
    } else if (!hasArchive && !work.isEmpty() && !compiler.findsBuild()) {
      throw Failure.usage(work.get(0) + " says what to test, so leave out --compiler and --build");
    }
    Option memoryCheck =
        arguments.has(Option.LEAKS)
            ? Option.LEAKS
            : arguments.has(Option.SANITIZE) ? Option.SANITIZE : null;
    // These options can change a verdict, so they belong in the command that repeats a case.
    String repeated =
        CompilerOptions.retyped(
                arguments,
                Option.COMPILER,
                Option.BUILD,
                Option.RULE,
                Option.TIMEOUT,
                Option.BUILD_TIMEOUT)
            + work.stream().map(it -> " " + Shell.quote(it)).collect(joining());
    return new TestRun(
        compiler,
        work,
        CaseOptions.read(arguments, paths),
        memoryCheck,
        arguments.has(Option.UPDATE),
        arguments.value(Option.KEEP),
        repeated,
        Colors.read(arguments, console),
        reports,
        console);
  }
}
