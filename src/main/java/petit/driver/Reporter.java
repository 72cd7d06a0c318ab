package petit.driver;

import java.util.List;
import java.util.function.Consumer;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Spelling;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.options.Arguments;

/** Checks a program for a command that goes on to run it, and prints its diagnostics. */
public record Reporter(WarningMode warnings, MessageOptions messages, Consumer<String> print) {
  public static Reporter read(Arguments arguments, Console console) {
    boolean color = console.errorIsTerminal() && console.allowsColor();
    return new Reporter(
        WarningMode.read(arguments), MessageOptions.read(arguments, color), console::printError);
  }

  /** Prints the diagnostics, and ends the command if there are errors. */
  private CheckedProgram accept(StageResult<CheckedProgram> checked) {
    StageResult<CheckedProgram> reported = warnings.applyTo(checked);
    print.accept(messages.render(reported.diagnostics(), checked.value().source()));
    if (reported.hasErrors()) {
      throw Failure.quiet(ExitStatus.ERRORS);
    }
    return checked.value();
  }

  /** Checks a program, or ends the command. */
  public CheckedProgram check(Source source) {
    return accept(Driver.analyze(source));
  }

  /** Checks the expressions of {@code petitc eval}, or ends the command. */
  public CheckedProgram checkExpressions(String text, CheckedProgram library) {
    return accept(Driver.analyzeExpressions(Source.of("<eval>", text), library));
  }

  /** Like {@link #check}, and also ends the command if the program has no {@code main}. */
  public CheckedProgram checkRunnable(Source source) {
    CheckedProgram program = check(source);
    if (program.main() == null) {
      print.accept(messages.render(List.of(missingMain(program)), program.source()));
      throw Failure.quiet(ExitStatus.ERRORS);
    }
    return program;
  }

  public static Diagnostic missingMain(CheckedProgram program) {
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
