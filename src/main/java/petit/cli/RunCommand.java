package petit.cli;

import java.io.IOException;
import petit.compiler.semantic.CheckedProgram;
import petit.driver.CompileOptions;
import petit.driver.Reporter;
import petit.driver.TraceOptions;
import petit.files.Inputs;
import petit.host.Console;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.EngineChoice;
import petit.options.Option;
import petit.toolchain.ProgramRunner;

/** {@code petitc run FILE}: runs a program, natively or in the interpreter. */
final class RunCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.description(
        "Compile a program and run it, with its input, output and status.",
        "It runs as native code if LLVM is found, unless it is very short. Otherwise it is interpreted.");
    usage.parameter("FILE", true, "A source file with a main.");
    usage.choice(Option.ENGINE, EngineChoice.values(), "How to run it");
    usage.traceOptions();
    usage.codeOptions(BuildCommand.LEVEL_HELP);
    usage.messageOptions();
    usage.examples(
        "  echo 12 | petitc run factorial.pt", "  petitc run --trace=get,set --backtrace sieve.pt");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    String input = arguments.parameter(0);
    EngineChoice engine = arguments.choice(Option.ENGINE, EngineChoice.values());
    CompileOptions options = CompileOptions.read(arguments, CompileOptions.NATIVE);
    TraceOptions trace = TraceOptions.read(arguments);
    if (trace.isOn() && engine == EngineChoice.NATIVE) {
      throw Failure.usage(
          "--trace and --backtrace need the interpreter; leave out --engine=native");
    }
    CheckedProgram program =
        Reporter.read(arguments, console).checkRunnable(Inputs.read(input, console));
    trace.check(program);
    try {
      return new ProgramRunner(console, trace).run(program, options, engine);
    } catch (IOException e) {
      throw Failure.of("cannot run " + input, e);
    }
  }
}
