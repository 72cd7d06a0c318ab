package petit.compiler.llvm;

import petit.compiler.ast.Expression;

/** A listener that maps lines of IR to expressions. */
public interface LineListener {
  /** The module's line with that index, counted from 0, was written for the expression. */
  void onInstruction(int line, Expression expression);
}
