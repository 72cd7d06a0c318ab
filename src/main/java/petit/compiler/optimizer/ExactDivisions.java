package petit.compiler.optimizer;

import org.jspecify.annotations.Nullable;
import petit.compiler.ir.Term;
import petit.compiler.ir.Term.Arithmetic;
import petit.compiler.ir.Term.Constant;
import petit.compiler.ir.Term.ExactQuotient;
import petit.compiler.ir.Term.If;
import petit.compiler.ir.Term.Remainder;

/**
 * In the else-branch of an {@code if} that tests a remainder, that remainder is 0. A division by a
 * power of two then needs no rounding: {@code n / 2} is one shift.
 *
 * <p>LLVM's {@code sdiv exact} cannot be used for this. The flag is true only inside the branch,
 * and LLVM 14 moves the instruction out of it.
 */
final class ExactDivisions extends TermRewriter {
  /** The division whose remainder is known to be 0 here, if there is one. */
  private final @Nullable Arithmetic exact;

  ExactDivisions(@Nullable Arithmetic exact) {
    this.exact = exact;
  }

  @Override
  public Term visitIf(If it) {
    if (it.condition() instanceof Remainder tested) {
      Term thenBranch = it.thenBranch().accept(this);
      Term elseBranch = it.elseBranch().accept(new ExactDivisions(tested.division()));
      return new If(tested, thenBranch, elseBranch, it.isTail(), it.type(), it.origin());
    }
    return super.visitIf(it);
  }

  @Override
  public Term visitArithmetic(Arithmetic it) {
    if (exact != null
        && Remainders.isDivision(it, exact.left(), exact.right())
        && it.right() instanceof Constant divisor
        && Integer.bitCount((int) divisor.value()) == 1) {
      return new ExactQuotient(it.left(), divisor, it.type(), it.origin());
    }
    return super.visitArithmetic(it);
  }
}
