package petit.course.tutorials.answer;

/** The broad kinds of {@link Problem}. */
public enum FaultKind {
  COMPILER_CRASHED,
  /** The compiler or the compiled program did not end in time. */
  TIMED_OUT,
  FLOODED,
  /** A valid program was called wrong. */
  REJECTED,
  /** An error was not reported. */
  ACCEPTED,
  /** An error's line or column is wrong. */
  MISPLACED,
  /** Every error's line or column is wrong by the same amount. */
  SHIFTED,
  /** The answer is right, but it is not written as the tutorial asks. */
  FORMAT,
  /** It deserves a warning, but the program passes. */
  HARMLESS,
  NO_OUTPUT,
  WRONG_OUTPUT,
  /** The children of one kind of node are in another order. */
  REORDERED,
  WRONG_TYPE,
  INVALID_IR,
  PROGRAM_CRASHED,
  WRONG_RESULT;

  /** Whether a mistake with this symptom may show as the other one, in another program. */
  public boolean canCause(FaultKind other) {
    return switch (this) {
      case FORMAT, HARMLESS, SHIFTED, NO_OUTPUT -> false;
      case REORDERED -> other != REORDERED;
      case MISPLACED -> other == MISPLACED;
      default -> true;
    };
  }
}
