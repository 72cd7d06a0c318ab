package petit.compiler.interpreter;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;

/** A way to run a correct program without LLVM. */
public interface Engine {
  /**
   * Prepares some functions, and all that they call, once. The result runs the one with a given
   * index, with 0 for each parameter. A double can hold any value of either type.
   *
   * @param functions all that they may call, by name
   */
  IntToDoubleFunction load(
      List<CheckedFunction> entries, Map<String, CheckedFunction> functions, Builtins builtins);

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
    return builtins.runAndFlush(
        () -> (int) load(List.of(main), byName(program), builtins).applyAsDouble(0));
  }

  /** Prints the value of each expression, as {@code write} would, and returns status 0. */
  default int printEach(CheckedProgram expressions, CheckedProgram library, Builtins builtins) {
    List<CheckedFunction> entries = expressions.functions();
    IntToDoubleFunction values = load(entries, byName(library), builtins);
    return builtins.runAndFlush(
        () -> {
          for (int i = 0; i < entries.size(); i++) {
            builtins.print(entries.get(i).resultType(), values.applyAsDouble(i));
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
