package petit.compiler.semantic;

import petit.compiler.ast.Type;

/** Something that can be called. */
public sealed interface Callee extends Symbol permits Builtin, CheckedFunction {
  int parameterCount();

  Type parameterType(int index);

  Type resultType();
}
