package petit.compiler.interpreter;

/** Ends a running program. The message is the line to print. */
public final class RuntimeError extends RuntimeException {
  /** The exit status after a run-time error. */
  public static final int STATUS = 70;

  private static final long serialVersionUID = 1;

  RuntimeError(String place, String problem) {
    super(place + "runtime error: " + problem, null, false, false);
  }

  RuntimeError(String problem) {
    this("", problem);
  }

  static RuntimeError overflowIn(String function) {
    return new RuntimeError("stack overflow in `" + function + "`");
  }
}
