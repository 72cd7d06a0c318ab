package petit.cli;

import java.util.List;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Spelling;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.driver.Driver;
import petit.driver.WarningMode;
import petit.files.Inputs;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.view.ErrorFormat;

/** Prints diagnostics as the options ask. */
final class Reporter {

  private final Console console;
  private final ErrorFormat format;
  private final boolean color;
  private final WarningMode warnings;

  static void describe(Usage usage) {
    usage.flag("-w", "Hide warnings.");
    usage.flag("-Werror", "Treat warnings as errors, except misleading-indentation.");
    usage.choice("--error-format", "FORMAT", ErrorFormat.values(), "How to print diagnostics");
    ColorOption.describe(usage, "When to colour them");
  }

  Reporter(Arguments arguments, Console console) {
    this.console = console;
    format = arguments.choice("--error-format", ErrorFormat.values());
    color = ColorOption.isOn(arguments, console, console.errorIsTerminal());
    if (arguments.has("-w")) {
      warnings = WarningMode.HIDE;
    } else {
      warnings = arguments.has("-Werror") ? WarningMode.AS_ERRORS : WarningMode.SHOW;
    }
  }

  WarningMode warnings() {
    return warnings;
  }

  String render(List<Diagnostic> diagnostics, Source source) {
    StringBuilder text = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      text.append(format.render(diagnostic, source, color));
    }
    return text.toString();
  }

  /** Prints the diagnostics, and ends the command if there are errors. */
  CheckedProgram accept(StageResult<CheckedProgram> checked) {
    StageResult<CheckedProgram> reported = warnings.applyTo(checked);
    console.printError(render(reported.diagnostics(), checked.value().source()));
    if (reported.hasErrors()) {
      throw Failure.quiet(ExitStatus.ERRORS);
    }
    return checked.value();
  }

  /** Reads and checks a file, or ends the command. */
  CheckedProgram check(String file) {
    return accept(Driver.analyze(Inputs.read(file, console)));
  }

  /** Like {@link #check}, and also ends the command if the program has no {@code main}. */
  CheckedProgram checkRunnable(String file) {
    CheckedProgram program = check(file);
    if (program.main() == null) {
      console.printError(format.render(missingMain(program), program.source(), color));
      throw Failure.quiet(ExitStatus.ERRORS);
    }
    return program;
  }

  private static Diagnostic missingMain(CheckedProgram program) {
    List<String> names = program.functions().stream().map(CheckedFunction::name).toList();
    String near = Spelling.nearest("main", names);
    Diagnostic missing =
        Diagnostic.of(ErrorCode.INVALID_MAIN, Span.at(0), "there is no `main(integer i)` to run");
    // `Main` and `mian` are probably typos, but `min` and `gain` are real words.
    if (near != null && near.matches("(?i)m[ain]{3}")) {
      Span name = program.functions().get(names.indexOf(near)).declaration().nameSpan();
      return missing
          .withNote(name, "this name is close")
          .withHelp("rename `" + near + "` to `main`, in lower case");
    }
    return missing.withHelp("add one, or try a function with `petitc eval 'f(1)' FILE`");
  }
}
