package petit.driver;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.llvm.EmitOptions.Linking;
import petit.compiler.optimizer.Pass;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;

/**
 * What to make of a source.
 *
 * @param level of optimisation, from 0 to 3
 */
public record CompileOptions(OutputKind kind, int level, EmitOptions emit, WarningMode warnings) {
  /** The defaults of {@code petitc FILE}. */
  public static final CompileOptions DEFAULT =
      new CompileOptions(OutputKind.LLVM, 0, EmitOptions.PLAIN, WarningMode.SHOW);

  /** The defaults of {@code petitc build} and {@code petitc run}. */
  public static final CompileOptions NATIVE =
      new CompileOptions(OutputKind.LLVM, 2, EmitOptions.PLAIN, WarningMode.SHOW);

  /** The values of {@code --runtime}. */
  public static Linking[] runtimes() {
    return new Linking[] {Linking.EMBEDDED, Linking.EXTERN};
  }

  /** Optimised code hides its parameters from a debugger, so {@code -g} alone means level 0. */
  public static CompileOptions read(Arguments arguments, CompileOptions defaults) {
    OutputKind kind = kind(arguments);
    boolean debug = arguments.has(Option.DEBUG);
    String word = arguments.value(Option.LEVEL, Integer.toString(debug ? 0 : defaults.level));
    int level = List.of("0", "1", "2", "3").indexOf(word);
    if (level < 0) {
      throw Arguments.invalid(Option.LEVEL, "a level from 0 to 3, as in -O2", word);
    }
    Linking linking = arguments.choice(Option.RUNTIME, runtimes());
    return new CompileOptions(
        kind,
        level,
        new EmitOptions(linking, debug, "", arguments.has(Option.UNCHECKED)),
        WarningMode.read(arguments));
  }

  private static OutputKind kind(Arguments arguments) {
    Set<OutputKind> kinds = new HashSet<>();
    if (arguments.has(Option.EMIT)) {
      kinds.add(arguments.choice(Option.EMIT, OutputKind.values()));
    }
    if (arguments.has(Option.TOKENS)) {
      kinds.add(OutputKind.TOKENS);
    }
    if (arguments.has(Option.TREE)) {
      kinds.add(OutputKind.AST);
    }
    if (arguments.has(Option.SYMBOLS)) {
      kinds.add(OutputKind.SYMBOLS);
    }
    if (kinds.size() + (arguments.has(Option.CHECK) ? 1 : 0) > 1) {
      throw Failure.usage("choose only one of -l, -t, -s, --emit and --check");
    }
    return kinds.isEmpty() ? OutputKind.LLVM : kinds.iterator().next();
  }

  public List<Pass> passes() {
    return Pass.at(level, emit.debug());
  }
}
