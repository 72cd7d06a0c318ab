package petit.cli;

import java.io.File;
import petit.compiler.semantic.CheckedProgram;
import petit.driver.Reporter;
import petit.driver.TraceOptions;
import petit.files.Inputs;
import petit.host.Console;
import petit.host.Failure;
import petit.options.Arguments;
import petit.toolchain.ProgramRunner;

/** {@code petitc eval EXPRESSIONS [FILE]}: a calculator. */
final class EvalCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.description("Print the value of each expression on a line.");
    // Treat -1 as an expression, so that the parser can explain that there is no unary minus.
    usage.spec().parser().unmatchedOptionsArePositionalParams(true);
    usage.parameter("EXPRESSIONS", true, "Expressions, separated by commas.");
    usage.parameter("FILE", false, "A file whose functions they may call.");
    usage.traceOptions();
    usage.messageOptions();
    usage.examples("  petitc eval '7-2-1, 2+3*4'", "  petitc eval 'factorial(10)' factorial.pt");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    Reporter reporter = Reporter.read(arguments, console);
    refuseFileFirst(arguments.parameter(0), arguments.parameter(1));

    CheckedProgram library =
        arguments.parameters().size() > 1
            ? reporter.check(Inputs.read(arguments.parameter(1), console))
            : CheckedProgram.empty();
    CheckedProgram expressions = reporter.checkExpressions(arguments.parameter(0), library);
    TraceOptions trace = TraceOptions.read(arguments);
    trace.check(library);
    return new ProgramRunner(console, trace).evaluate(expressions, library);
  }

  private static void refuseFileFirst(String first, String second) {
    boolean namesFile =
        first.matches("[^*]*\\.pt") || (!second.isEmpty() && new File(first).isFile());
    if (namesFile && !new File(second).isFile()) {
      throw Failure.usage(
          "the expressions come first, and then the file: petitc eval EXPRESSIONS " + first);
    }
  }
}
