package petit.cli;

import petit.course.run.Colors;
import petit.host.Console;
import petit.options.Arguments;
import petit.options.ColorOption;
import petit.options.Option;

/** {@code petitc test}: runs folders of cases against their expected outputs. */
final class TestCommand implements Command {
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
    usage.option(Option.SANITIZE, "Also look for memory errors in the cases that pass.");
    usage.option(Option.UPDATE, "Rewrite the .out files that differ.");
    usage.option(Option.WATCH, "Run again each time a source file or a case is saved.");
    usage.choice(Option.COLOR, ColorOption.values(), "When to colour the report");
    usage.option(Option.JUNIT, "Also write a report in JUnit's XML.");
    usage.examples(
        "  petitc test",
        "  petitc test --sanitize ../tests/meta2",
        "  petitc test --rule 'meta3/*erro*=$$COMPILER | sort'",
        "  petitc test --junit report.xml my-petit-programs");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    CompilerOptions compiler = CompilerOptions.read(arguments);
    boolean sanitize = arguments.has(Option.SANITIZE);
    // These options can change a verdict, so they belong in the command that repeats a case.
    String repeated =
        CompilerOptions.retyped(
            arguments,
            Option.COMPILER,
            Option.BUILD,
            Option.RULE,
            Option.TIMEOUT,
            Option.BUILD_TIMEOUT,
            Option.WRAP);
    TestRun run =
        new TestRun(
            compiler,
            CaseOptions.read(arguments, arguments.parametersOr(".")),
            sanitize,
            arguments.has(Option.UPDATE),
            "petitc test" + (sanitize ? " " + Option.SANITIZE : "") + repeated,
            new Colors(
                ColorOption.isOn(arguments, console.outputIsTerminal() && console.allowsColor())),
            ReportFiles.read(arguments, console, Option.JUNIT),
            console);
    return Watch.runOrWatch(arguments, compiler, console, run::once);
  }
}
