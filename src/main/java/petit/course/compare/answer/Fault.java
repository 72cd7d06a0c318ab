package petit.course.compare.answer;

import java.util.List;
import petit.course.run.Detail;

/**
 * How the compiler under test went wrong on one program. The kind and the headline together are the
 * symptom, so a headline never quotes the program.
 *
 * @param headline what the details show, in one sentence
 * @param details such as a diff
 * @param ir the module that the compiler printed, or the empty string
 */
public record Fault(FaultKind kind, String headline, List<Detail> details, String ir) {
  /** Enough for any of the built-in programs, and little enough to keep for a whole class. */
  private static final int MAX_IR_LENGTH = 1 << 18;

  /** The kinds of symptom. */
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
    NO_OUTPUT,
    WRONG_OUTPUT,
    WRONG_TYPE,
    INVALID_IR,
    PROGRAM_CRASHED,
    WRONG_RESULT;

    /** Whether a mistake with this symptom may show as the other one, in another program. */
    public boolean canCause(FaultKind other) {
      return switch (this) {
        case FORMAT, SHIFTED, NO_OUTPUT -> false;
        case MISPLACED -> other == MISPLACED;
        default -> true;
      };
    }
  }

  public Fault(FaultKind kind, String headline, Detail... details) {
    this(kind, headline, List.of(details), "");
  }

  public Fault withIr(String module) {
    return new Fault(
        kind, headline, details, module.substring(0, Math.min(module.length(), MAX_IR_LENGTH)));
  }

  public Fault withDetails(List<Detail> others) {
    return new Fault(kind, headline, List.copyOf(others), ir);
  }

  public boolean hasSameSymptom(Fault other) {
    return kind == other.kind && headline.equals(other.headline);
  }
}
