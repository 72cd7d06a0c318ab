package petit.compiler.semantic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.source.Source;

/**
 * A program without errors, and all that the checker learnt of it. The back ends start from here.
 *
 * @param builtins those that the program has not replaced with its own functions
 */
public record CheckedProgram(
    Source source, List<Builtin> builtins, List<CheckedFunction> functions) {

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
