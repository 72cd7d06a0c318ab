package petit.compiler.semantic;

import java.util.List;
import java.util.StringJoiner;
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

  /** Its heading, as in {@code set(integer address, integer value)}. */
  default String signature() {
    StringJoiner signature = new StringJoiner(", ", identifier() + "(", ")");
    for (Parameter parameter : parameters()) {
      signature.add(parameter.type() + " " + parameter.name());
    }
    return signature.toString();
  }
}
