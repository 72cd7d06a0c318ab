package petit.compiler.ast;

import java.util.List;

/** A source file: its functions, from the top down. */
public record Program(List<Function> functions) {
  public Program {
    functions = List.copyOf(functions);
  }
}
