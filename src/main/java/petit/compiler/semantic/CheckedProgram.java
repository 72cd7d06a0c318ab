package petit.compiler.semantic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Program;
import petit.compiler.source.Source;

/**
 * A program, and all that the checker learnt of it. If it has no errors, the back ends start here.
 *
 * @param builtins those that the program has not replaced with its own functions
 */
public record CheckedProgram(
    Program tree, List<Builtin> builtins, List<CheckedFunction> functions) {

  /** A library of the built-ins alone. */
  public static CheckedProgram empty() {
    return new CheckedProgram(Program.empty(Source.of("", "")), Builtin.NAMED, List.of());
  }

  public Source source() {
    return tree.source();
  }

  /** The function {@code main}, or null if the file is a library. */
  public @Nullable CheckedFunction main() {
    for (int i = functions.size() - 1; i >= 0; i--) { // It is usually the last.
      if (functions.get(i).name().equals("main")) {
        return functions.get(i);
      }
    }
    return null;
  }
}
