package petit.course.golden;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.course.golden.Difference.DifferenceKind;
import petit.course.judge.text.Detail;

/**
 * What happened to a case.
 *
 * @param details why it was not accepted, without a diff
 * @param output what it printed, unless it was accepted or never ran
 * @param ir what the compiler printed, if that was to be built and the case failed
 * @param crashStatus the compiler's status if it crashed, or else 0
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record CaseResult(
    GoldenCase golden,
    CaseVerdict verdict,
    Difference difference,
    List<Detail> details,
    byte @Nullable [] output,
    byte @Nullable [] ir,
    int crashStatus,
    Duration time) {
  /** The verdicts of Mooshak, the course's judge, and one more for IR. */
  public enum CaseVerdict {
    ACCEPTED("accepted"),
    PRESENTATION_ERROR("presentation error"),
    WRONG_ANSWER("wrong answer"),
    RUNTIME_ERROR("runtime error"),
    TIME_LIMIT_EXCEEDED("time limit exceeded"),
    INVALID_IR("invalid IR");

    private final String words;

    CaseVerdict(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  static CaseResult accepted(GoldenCase golden) {
    return of(golden, CaseVerdict.ACCEPTED, new Difference(DifferenceKind.NONE), List.of());
  }

  static CaseResult of(
      GoldenCase golden, CaseVerdict verdict, Difference difference, List<Detail> details) {
    return new CaseResult(golden, verdict, difference, details, null, null, 0, Duration.ZERO);
  }

  CaseResult took(Duration total) {
    return new CaseResult(golden, verdict, difference, details, output, ir, crashStatus, total);
  }

  CaseResult printing(byte[] bytes) {
    return new CaseResult(golden, verdict, difference, details, bytes, ir, crashStatus, time);
  }

  CaseResult builtFrom(byte[] module) {
    return isAccepted()
        ? this
        : new CaseResult(golden, verdict, difference, details, output, module, crashStatus, time);
  }

  CaseResult crashedWith(int status) {
    return new CaseResult(golden, verdict, difference, details, output, ir, status, time);
  }

  /** Whether the run ended well, and its output is the only thing that is wrong. */
  boolean onlyOutputDiffers() {
    return output != null && details.isEmpty();
  }

  /** Whether the report should show how the output differs. A crash may have cut the output off. */
  boolean needsDiff() {
    return onlyOutputDiffers()
        || (output != null
            && verdict == CaseVerdict.RUNTIME_ERROR
            && difference.kind() == DifferenceKind.LINES);
  }

  public boolean isAccepted() {
    return verdict == CaseVerdict.ACCEPTED;
  }
}
