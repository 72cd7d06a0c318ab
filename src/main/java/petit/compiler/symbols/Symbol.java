package petit.compiler.symbols;

import org.jspecify.annotations.Nullable;
import petit.compiler.source.Span;

/** What a name in the program means. */
public sealed interface Symbol permits VariableSymbol, Callee, UndeclaredName {
  String identifier();

  /** Functions and variables have separate tables, so one of each may have the same name. */
  boolean isFunction();

  /** Where the name is declared, or null if the program does not declare it. */
  @Nullable Span declaration();
}
