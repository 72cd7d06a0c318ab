package petit.compiler.optimizer;

import java.util.List;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Type;
import petit.compiler.ir.Term;
import petit.compiler.ir.Term.Arithmetic;
import petit.compiler.ir.Term.Constant;
import petit.compiler.ir.Term.Remainder;
import petit.compiler.ir.Term.VariableUse;

/**
 * Finds {@code a - a / b * b}, which is how Petit writes a remainder. The processor's division
 * gives the remainder for free.
 *
 * <p>Both {@code a} and {@code b} must be variables or literals, so that it does not matter how
 * often they are evaluated.
 */
final class Remainders extends TermRewriter {
  @Override
  public Term visitArithmetic(Arithmetic term) {
    if (term.operator() == Operator.SUB
        && term.type() == Type.INTEGER
        && term.right() instanceof Arithmetic product
        && product.operator() == Operator.MUL) {
      List<Term> factors = List.of(product.left(), product.right());
      for (int i = 0; i < 2; i++) {
        if (factors.get(i) instanceof Arithmetic division
            && isDivision(division, term.left(), factors.get(1 - i))) {
          return new Remainder(division, term.type(), term.origin());
        }
      }
    }
    return super.visitArithmetic(term);
  }

  /** Whether the term is {@code a / b}. */
  static boolean isDivision(Arithmetic term, Term a, Term b) {
    return term.operator() == Operator.DIV && isSame(term.left(), a) && isSame(term.right(), b);
  }

  @SuppressWarnings("ReferenceEquality") // Each variable has one symbol.
  private static boolean isSame(Term one, Term other) {
    if (one instanceof VariableUse a && other instanceof VariableUse b) {
      return a.variable() == b.variable();
    }
    return one instanceof Constant m
        && other instanceof Constant n
        && m.type() == n.type()
        && m.value() == n.value();
  }
}
