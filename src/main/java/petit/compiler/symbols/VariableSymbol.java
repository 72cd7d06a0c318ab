package petit.compiler.symbols;

import petit.compiler.ast.Type;
import petit.compiler.source.Span;

/** A parameter. The checker makes one object for each, which all its uses share. */
public record VariableSymbol(String identifier, Span declaration, InferredType inferredType)
    implements Symbol {
  @Override
  public boolean isFunction() {
    return false;
  }

  public Type type() {
    return inferredType.type();
  }
}
