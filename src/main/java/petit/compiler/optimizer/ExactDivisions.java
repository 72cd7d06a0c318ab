package petit.compiler.optimizer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ir.Term.Arithmetic;
import petit.compiler.ir.Term.If;
import petit.compiler.ir.Term.Remainder;

/**
 * In the else-branch of an {@code if} that tests a remainder, that remainder is 0. A division by a
 * power of two then needs no rounding: {@code n / 2} is one shift.
 *
 * <p>LLVM's {@code sdiv exact} is no substitute. The flag is true only inside the branch, and LLVM
 * 14 moves the instruction out of it.
 */
final class ExactDivisions {
  private ExactDivisions() {}

  static Term rewrite(Term term) {
    return rewrite(term, null);
  }

  /** {@code exact} is the innermost division around the term that is known to leave nothing. */
  private static Term rewrite(Term term, @Nullable Arithmetic exact) {
    if (term instanceof If it && it.condition() instanceof Remainder tested) {
      return it.with(
          List.of(
              tested,
              rewrite(it.thenBranch(), exact),
              rewrite(it.elseBranch(), tested.division())));
    } else if (term instanceof Arithmetic division
        && exact != null
        && division.right() instanceof Term.Constant divisor
        && Integer.bitCount((int) divisor.value()) == 1
        && Remainders.divides(division, exact.left(), exact.right())) {
      return new Term.ExactQuotient(division, division.origin());
    }
    return term.map(part -> rewrite(part, exact));
  }
}
