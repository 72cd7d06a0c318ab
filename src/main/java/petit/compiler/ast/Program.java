package petit.compiler.ast;

import java.util.List;
import java.util.Set;
import petit.compiler.source.Source;

/**
 * A source file's functions, from the top down.
 *
 * @param unreadable names that it seems to define, in headings with a syntax error
 */
public record Program(Source source, List<Function> functions, Set<String> unreadable) {
  public Program {
    functions = List.copyOf(functions);
    unreadable = Set.copyOf(unreadable);
  }

  /** What is left of a text that is past a limit. */
  public static Program empty(Source source) {
    return new Program(source, List.of(), Set.of());
  }
}
