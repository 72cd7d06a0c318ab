package petit.compiler.interpreter;

import java.util.function.DoubleSupplier;

/** Counts the calls that a program makes, built-ins included, and stops it after too many. */
public final class CallLimit {
  /** Thrown at the first call that is not allowed. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** A double, so that it can be infinity. */
  private double callsLeft;

  private final DoubleSupplier more;

  /** The call that starts the program is allowed in addition. */
  public CallLimit(double calls) {
    this(calls, () -> 0);
  }

  /** Each time that the calls are used up, {@code more} says how many further ones are allowed. */
  public CallLimit(double calls, DoubleSupplier more) {
    this.callsLeft = calls + 1;
    this.more = more;
  }

  public static CallLimit none() {
    return new CallLimit(Double.POSITIVE_INFINITY);
  }

  public void countCall() {
    if (--callsLeft < 0) {
      extend();
    }
  }

  private void extend() {
    callsLeft += more.getAsDouble();
    if (callsLeft < 0) {
      throw new Exceeded();
    }
  }
}
