package petit.vm;

import petit.compiler.ast.Operator;
import petit.compiler.interpreter.RuntimeError;
import petit.compiler.ir.Term.Arithmetic;
import petit.compiler.semantic.CheckedFunction;

/**
 * An operator that an engine has no instruction for, or a division that needs its check. The {@link
 * Operator} does the arithmetic, so a new operator needs no change in the engines.
 */
public record SlowOperation(CheckedFunction function, Arithmetic term) {
  public int apply(int left, int right) {
    if (right == 0 && term.operator().divides()) {
      throw RuntimeError.divisionByZero(function, term.origin());
    }
    return term.operator().apply(left, right);
  }

  public double apply(double left, double right) {
    return term.operator().apply(left, right);
  }
}
