package petit.compiler.symbols;

import java.util.List;
import petit.compiler.ast.Parameter;

/** Something that can be called. */
public sealed interface Callee extends Symbol permits Builtin, FunctionSymbol {
  List<Parameter> parameters();

  InferredType result();

  /** Whether a call can read, write or use the memory. */
  boolean hasEffects();

  @Override
  default boolean isFunction() {
    return true;
  }

  /** The heading, as in {@code set(integer address, integer value)}. */
  default String signature() {
    StringBuilder text = new StringBuilder(64).append(identifier()).append('(');
    String comma = "";
    for (Parameter parameter : parameters()) {
      text.append(comma).append(parameter.type()).append(' ').append(parameter.name());
      comma = ", ";
    }
    return text.append(')').toString();
  }
}
