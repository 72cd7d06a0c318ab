package petit.compiler.interpreter;

import petit.compiler.ast.Expression;
import petit.compiler.diagnostic.Printable;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.source.Source;

/** Ends a running program. The message is the line to print. */
public final class RuntimeError extends RuntimeException {
  /** The exit status after a run-time error. */
  public static final int STATUS = 70;

  public static final String CANNOT_WRITE = "runtime error: cannot write the output";

  private static final long serialVersionUID = 1;

  private final boolean isLimit;

  private RuntimeError(String place, String problem, boolean isLimit) {
    super(place + "runtime error: " + problem, null, false, false);
    this.isLimit = isLimit;
  }

  RuntimeError(String problem) {
    this("", problem, false);
  }

  static RuntimeError outOfMemory() {
    return new RuntimeError("", "out of memory", true);
  }

  public static RuntimeError divisionByZero(CheckedFunction function, Expression division) {
    Source source = function.symbol().source();
    String place = Printable.text(source.name()) + ":" + source.position(division.position());
    return new RuntimeError(place + ": ", "division by zero", false);
  }

  public static RuntimeError overflowIn(String function) {
    return new RuntimeError("", "stack overflow in `" + function + "`", true);
  }

  /** Whether the program ran out of stack or memory. Another engine may have more. */
  public boolean isLimit() {
    return isLimit;
  }
}
