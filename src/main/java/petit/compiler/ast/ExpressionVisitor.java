package petit.compiler.ast;

import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Unparsed;
import petit.compiler.ast.Expression.Variable;

/**
 * A walk over expressions, with a method for each kind. When you add a kind, javac lists every walk
 * that lacks its method.
 */
public interface ExpressionVisitor<R> {
  R visitVariable(Variable variable);

  R visitNatural(Natural natural);

  R visitDecimal(Decimal decimal);

  R visitCall(Call call);

  R visitConditional(Conditional conditional);

  R visitBinary(Binary binary);

  /** Only the checker meets one. Every other walk starts from a tree without syntax errors. */
  default R visitUnparsed(Unparsed unparsed) {
    throw new IllegalArgumentException("the function has a syntax error");
  }
}
