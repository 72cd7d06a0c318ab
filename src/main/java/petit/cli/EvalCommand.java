package petit.cli;

import petit.compiler.Pipeline;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.vm.jvm.JvmEngine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code petitc eval EXPRESSIONS [FILE]}: a calculator. */
final class EvalCommand implements Command {
  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage().description("Print the value of each expression on a line.");
    spec.parser().unmatchedOptionsArePositionalParams(true); // So that -1 gets the usual advice.
    spec.addPositional(
        Options.parameter(0, "EXPRESSIONS", true, "Expressions, separated by commas."));
    spec.addPositional(
        Options.parameter(1, "FILE", false, "A file whose functions they may call."));
    Reporter.describe(spec);
    Options.examples(
        spec, "  petitc eval '7-2-1, 2+3*4'", "  petitc eval 'factorial(10)' factorial.pt");
  }

  @Override
  public int execute(ParseResult arguments, Console console) {
    Reporter reporter = new Reporter(arguments, console);
    Source text = Source.of("<eval>", arguments.matchedPositionalValue(0, ""));
    CheckedProgram library =
        arguments.hasMatchedPositional(1)
            ? reporter.check(arguments.matchedPositionalValue(1, ""))
            : CheckedProgram.empty();
    CheckedProgram expressions =
        reporter.accept(Pipeline.check(Pipeline.parseExpressions(text), library.table()));
    return RunCommand.interpret(
        console, builtins -> new JvmEngine().printEach(expressions, library, builtins));
  }
}
