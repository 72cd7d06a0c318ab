package petit.compiler.semantic;

import petit.compiler.ast.Type;

/** Something that can be called. */
public sealed interface Callee extends Symbol permits Builtin, CheckedFunction {
  int parameterCount();

  Type parameterType(int index);

  Type resultType();

  /** How it is declared, as in {@code set(integer address, integer value)}. */
  String signature();
}
