package petit.compiler.llvm;

import petit.compiler.ast.Expression;

/** Hears which expression each line of IR comes from. */
public interface LineListener {
  /**
   * Line number {@code line} of the module, counted from 0, is an instruction for the expression.
   */
  void instruction(int line, Expression expression);
}
