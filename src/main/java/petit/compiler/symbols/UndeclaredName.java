package petit.compiler.symbols;

import org.jspecify.annotations.Nullable;
import petit.compiler.source.Span;

/** A name that is not in the symbol tables where it is used. Only a wrong program has one. */
public record UndeclaredName(String identifier, boolean isFunction) implements Symbol {
  @Override
  public @Nullable Span declaration() {
    return null;
  }
}
