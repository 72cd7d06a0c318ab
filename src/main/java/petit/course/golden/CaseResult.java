package petit.course.golden;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.course.run.Detail;

/**
 * What happened to a case.
 *
 * @param details why it was not accepted
 * @param output all that it printed, if that is the only thing that is wrong; otherwise null
 * @param crashStatus the compiler's status if it crashed, or else 0
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record CaseResult(
    GoldenCase golden,
    CaseVerdict verdict,
    List<Detail> details,
    byte @Nullable [] output,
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

  static CaseResult of(GoldenCase golden, CaseVerdict verdict, List<Detail> details) {
    return new CaseResult(golden, verdict, details, null, 0, Duration.ZERO);
  }

  CaseResult took(Duration total) {
    return new CaseResult(golden, verdict, details, output, crashStatus, total);
  }

  /** The result after its output has become the expected one. */
  public CaseResult updated() {
    return of(golden, CaseVerdict.ACCEPTED, List.of()).took(time);
  }

  public boolean isAccepted() {
    return verdict == CaseVerdict.ACCEPTED;
  }
}
