package petit.llvm;

import petit.ast.Expression;
import petit.semantic.CheckedFunction;

/** Hears which expression each line of IR comes from. */
public interface Origins {
  /**
   * Line number {@code line} of the module, counted from 0, is an instruction for the expression.
   */
  void instruction(int line, CheckedFunction function, Expression expression);
}
