package petit.compiler.optimizer;

import java.util.List;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Type;
import petit.compiler.ir.Term.Arithmetic;
import petit.compiler.ir.Term.Constant;
import petit.compiler.ir.Term.Parameter;

/**
 * Finds {@code a - a / b * b}, which is how Petit writes a remainder. The processor's division
 * gives one for free.
 *
 * <p>Both {@code a} and {@code b} must be parameters or literals, so that reading them once changes
 * nothing.
 */
final class Remainders {
  private Remainders() {}

  static Term rewrite(Term term) {
    if (term instanceof Arithmetic difference
        && difference.operator() == Operator.SUB
        && difference.type() == Type.INTEGER
        && difference.right() instanceof Arithmetic product
        && product.operator() == Operator.MUL) {
      List<Term> factors = product.parts();
      for (int i = 0; i < 2; i++) {
        if (factors.get(i) instanceof Arithmetic division
            && divides(division, difference.left(), factors.get(1 - i))) {
          return new Term.Remainder(division, term.origin());
        }
      }
    }
    return term.map(Remainders::rewrite);
  }

  /** Whether the term is {@code a / b}. */
  static boolean divides(Arithmetic term, Term a, Term b) {
    return term.operator() == Operator.DIV && same(term.left(), a) && same(term.right(), b);
  }

  private static boolean same(Term one, Term other) {
    return (one instanceof Parameter a && other instanceof Parameter b && a.index() == b.index())
        || (one instanceof Constant m
            && other instanceof Constant n
            && m.type() == n.type()
            && m.value() == n.value());
  }
}
