package petit.vm;

import petit.compiler.ir.Term;
import petit.compiler.ir.Term.CacheCall;
import petit.compiler.ir.Term.ExactQuotient;
import petit.compiler.ir.Term.Remainder;
import petit.compiler.ir.TermVisitor;

/** A walk over a tree that no pass has rewritten, which is what the fast engines take. */
public interface EngineVisitor<R> extends TermVisitor<R> {
  @Override
  default R visitRemainder(Remainder remainder) {
    throw madeByOptimizer(remainder);
  }

  @Override
  default R visitExactQuotient(ExactQuotient quotient) {
    throw madeByOptimizer(quotient);
  }

  @Override
  default R visitCacheCall(CacheCall call) {
    throw madeByOptimizer(call);
  }

  private static IllegalArgumentException madeByOptimizer(Term term) {
    return new IllegalArgumentException("only the optimizer makes " + term);
  }
}
