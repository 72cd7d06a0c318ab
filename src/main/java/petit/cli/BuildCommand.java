package petit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import petit.compiler.semantic.CheckedProgram;
import petit.driver.CompileOptions;
import petit.driver.Reporter;
import petit.files.Destination;
import petit.files.Inputs;
import petit.files.OverwriteGuard;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.host.ToolException;
import petit.options.Arguments;
import petit.options.Option;
import petit.process.ToolSearch;
import petit.process.Workspace;
import petit.toolchain.Toolchain;

/** {@code petitc build FILE}: makes a native executable. */
final class BuildCommand implements Command {

  static final String LEVEL_HELP = "-O2, or -O0 with -g";

  @Override
  public void describe(Usage usage) {
    usage.description("Make a native executable. Needs clang, or llc and cc.");
    usage.parameter("FILE", true, "A source file with a main.");
    usage.option(Option.OUTPUT, "Name the executable. Default: FILE without .pt.");
    usage.codeOptions(LEVEL_HELP);
    usage.messageOptions();
    usage.examples("  petitc build sieve.pt && ./sieve", "  petitc build -g gcd.pt && gdb ./gcd");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    String input = arguments.parameter(0);
    String output = arguments.value(Option.OUTPUT, Inputs.withoutExtension(input));
    CompileOptions options = CompileOptions.read(arguments, CompileOptions.NATIVE);
    Reporter reporter = Reporter.read(arguments, console);
    if (!arguments.has(Option.OUTPUT) && !input.endsWith(".pt")) {
      throw Failure.usage("the source's name does not end in .pt, so name the executable with -o");
    }
    OverwriteGuard.refuse(List.of(input), List.of(output));
    CheckedProgram program = reporter.checkRunnable(Inputs.read(input, console));

    try (Workspace workspace = new Workspace(console.environment())) {
      ToolSearch search = new ToolSearch(console.environment());
      Toolchain tools = Toolchain.find(search);
      if (tools == null) {
        throw new ToolException(Toolchain.missing(search));
      }
      Path executable = tools.build(program, options, workspace);
      new Destination(output, console).write(out -> Files.copy(executable, out), true);
      if (options.emit().debug() && Files.isRegularFile(Destination.path(output))) {
        Toolchain.bundleDebugInfo(
            executable, Destination.path(output + ".dSYM"), search, workspace);
      }
      return ExitStatus.OK;
    } catch (IOException e) {
      throw Failure.of("cannot build " + input, e);
    }
  }
}
