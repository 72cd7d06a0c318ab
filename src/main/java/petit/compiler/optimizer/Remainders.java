package petit.compiler.optimizer;

import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.Operator;

/**
 * From {@code -O1} on, recognises {@code a - a / b * b}, which is how Petit writes a remainder.
 *
 * <p>The processor's division gives the remainder too, and a division that is known to leave none
 * needs no rounding. Both {@code a} and {@code b} must be parameters or literals, so that reading
 * them once changes nothing.
 */
public final class Remainders {
  private Remainders() {}

  /** The division whose remainder an integer expression is, or null. */
  public static @Nullable Binary divisionIn(Binary binary, int level) {
    if (level < 1
        || binary.operator() != Operator.SUB
        || !(binary.right() instanceof Binary product)
        || product.operator() != Operator.MUL) {
      return null;
    }
    Binary division = dividing(product.left(), binary.left(), product.right());
    return division != null ? division : dividing(product.right(), binary.left(), product.left());
  }

  /** Whether the division is exact wherever {@code zero} has been found to be zero. */
  public static boolean isExact(Binary division, Expression zero, int level) {
    Binary tested = zero instanceof Binary binary ? divisionIn(binary, level) : null;
    return tested != null && dividing(division, tested.left(), tested.right()) != null;
  }

  /** The expression, if it is {@code a / b}. */
  private static @Nullable Binary dividing(Expression expression, Expression a, Expression b) {
    return expression instanceof Binary it
            && it.operator() == Operator.DIV
            && same(it.left(), a)
            && same(it.right(), b)
        ? it
        : null;
  }

  private static boolean same(Expression one, Expression other) {
    return (one instanceof Variable a && other instanceof Variable b && a.name().equals(b.name()))
        || (one instanceof Natural m && other instanceof Natural n && m.value() == n.value());
  }
}
