package petit.cli;

import java.util.List;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Spelling;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Span;
import petit.driver.Driver;
import petit.driver.MessageOptions;
import petit.driver.WarningMode;
import petit.files.Inputs;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.options.Arguments;

/** Checks a program for a command that goes on to run it, and prints its diagnostics. */
record Reporter(WarningMode warnings, MessageOptions messages, Console console) {
  static Reporter read(Arguments arguments, Console console) {
    boolean color = console.errorIsTerminal() && console.allowsColor();
    return new Reporter(
        WarningMode.read(arguments), MessageOptions.read(arguments, color), console);
  }

  /** Prints the diagnostics, and ends the command if there are errors. */
  CheckedProgram accept(StageResult<CheckedProgram> checked) {
    StageResult<CheckedProgram> reported = warnings.applyTo(checked);
    console.printError(messages.render(reported.diagnostics(), checked.value().source()));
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
      console.printError(messages.render(List.of(missingMain(program)), program.source()));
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
