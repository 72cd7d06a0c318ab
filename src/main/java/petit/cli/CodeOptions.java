package petit.cli;

import java.util.List;
import petit.compiler.diagnostic.Printable;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.llvm.EmitOptions.Linking;
import petit.compiler.optimizer.Pass;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options that shape the generated code: {@code -O}, {@code -g} and {@code --runtime}. */
record CodeOptions(int level, EmitOptions emit) {
  private static Linking[] runtimes() {
    return new Linking[] {Linking.EMBEDDED, Linking.EXTERN};
  }

  static void describe(CommandSpec spec, String defaultLevel) {
    String help = "Optimise: -O0, -O1, -O2 or -O3. Default: " + defaultLevel + ".";
    spec.addOption(Options.value("-O", "LEVEL", help).build());
    spec.addOption(Options.flag("Add debug information, for gdb.", "-g").build());
  }

  static void describeRuntime(CommandSpec spec) {
    String help = "Define the built-ins, or only declare them, to be linked with io.c";
    spec.addOption(Options.choice("--runtime", "PLACE", runtimes(), help));
  }

  /** Optimised code hides its parameters from a debugger, so {@code -g} alone means level 0. */
  static CodeOptions read(ParseResult arguments, int defaultLevel) {
    boolean debug = arguments.hasMatchedOption("-g");
    String word = arguments.matchedOptionValue("-O", Integer.toString(debug ? 0 : defaultLevel));
    int level = List.of("0", "1", "2", "3").indexOf(word);
    if (level < 0) {
      throw Failure.usage("-O takes a level from 0 to 3, as in -O2; not " + Printable.quote(word));
    }
    return new CodeOptions(
        level, new EmitOptions(Options.chosen(arguments, "--runtime", runtimes()), debug));
  }

  List<Pass> passes() {
    return Pass.at(level, emit.debug());
  }
}
