package petit.compiler.interpreter;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;

/** A way to run a correct program without LLVM. */
public interface Engine {
  /**
   * The value of a function, with 0 for each parameter. A double can hold any value of either type.
   *
   * @param functions all that it may call, by name
   */
  double evaluate(CheckedFunction entry, Map<String, CheckedFunction> functions, Builtins builtins);

  /**
   * Runs {@code main}, and returns the exit status.
   *
   * @throws RuntimeError once all earlier output is written
   */
  default int run(CheckedProgram program, Builtins builtins) {
    return resultOfMain(program, builtins) & 0xFF;
  }

  default int resultOfMain(CheckedProgram program, Builtins builtins) {
    CheckedFunction main = requireNonNull(program.main());
    return builtins.runAndFlush(() -> (int) evaluate(main, byName(program), builtins));
  }

  /** Prints the value of each expression, as {@code write} would, and returns status 0. */
  default int printEach(CheckedProgram expressions, CheckedProgram library, Builtins builtins) {
    Map<String, CheckedFunction> functions = byName(library);
    return builtins.runAndFlush(
        () -> {
          for (CheckedFunction it : expressions.functions()) {
            builtins.print(it.resultType(), evaluate(it, functions, builtins));
          }
          return 0;
        });
  }

  private static Map<String, CheckedFunction> byName(CheckedProgram program) {
    Map<String, CheckedFunction> functions = new HashMap<>();
    program.functions().forEach(function -> functions.put(function.name(), function));
    return functions;
  }
}
