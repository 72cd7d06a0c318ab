package petit.compiler.semantic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Program;
import petit.compiler.source.Source;
import petit.compiler.symbols.FunctionTable;

/**
 * A program, and all that the checker learnt of it. If it has no errors, the back end starts here.
 */
public record CheckedProgram(Program tree, FunctionTable table, List<CheckedFunction> functions) {
  /** A library of the built-ins alone. */
  public static CheckedProgram empty() {
    return new CheckedProgram(Program.empty(Source.of("", "")), new FunctionTable(), List.of());
  }

  public Source source() {
    return tree.source();
  }

  /** The function {@code main}, or null if the file is a library. */
  public @Nullable CheckedFunction main() {
    for (CheckedFunction function : functions) {
      if (function.name().equals("main")) {
        return function;
      }
    }
    return null;
  }
}
