package petit.cli;

import java.util.List;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.llvm.EmitOptions.Linking;
import petit.compiler.optimizer.Pass;

/**
 * The options for code generation: {@code -O}, {@code -g}, {@code --unchecked} and {@code
 * --runtime}.
 */
record CodeOptions(int level, EmitOptions emit) {
  private static final Linking[] RUNTIMES = {Linking.EMBEDDED, Linking.EXTERN};

  static void describe(Usage usage, String defaultLevel) {
    usage.option("-O", "LEVEL", "Optimise: -O0, -O1, -O2 or -O3. Default: " + defaultLevel + ".");
    usage.flag("-g", "Add debug information, for gdb.");
    usage.flag(
        "--unchecked",
        "Divide with a bare sdiv, as the tutorial does. Division by zero is then undefined.");
  }

  static void describeRuntime(Usage usage) {
    String help = "Define the built-ins, or only declare them, to be linked with io.c";
    usage.choice("--runtime", "PLACE", RUNTIMES, help);
  }

  /** Optimised code hides its parameters from a debugger, so {@code -g} alone means level 0. */
  static CodeOptions read(Arguments arguments, int defaultLevel) {
    boolean debug = arguments.has("-g");
    String word = arguments.value("-O", Integer.toString(debug ? 0 : defaultLevel));
    int level = List.of("0", "1", "2", "3").indexOf(word);
    if (level < 0) {
      throw Arguments.invalid("-O", "a level from 0 to 3, as in -O2", word);
    }
    return new CodeOptions(
        level,
        new EmitOptions(
            arguments.choice("--runtime", RUNTIMES), debug, arguments.has("--unchecked")));
  }

  List<Pass> passes() {
    return Pass.at(level, emit.debug());
  }
}
