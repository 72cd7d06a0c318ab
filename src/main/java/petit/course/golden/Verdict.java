package petit.course.golden;

import org.jspecify.annotations.Nullable;
import petit.course.judge.Fault;
import petit.course.judge.Outcome;
import petit.course.judge.Problem;
import petit.course.judge.Problem.Kind;

/** The verdicts of Mooshak, the course's judge, and three more. */
enum Verdict {
  ACCEPTED("accepted"),
  PRESENTATION_ERROR("presentation error"),
  WRONG_ANSWER("wrong answer"),
  RUNTIME_ERROR("runtime error"),
  TIME_LIMIT_EXCEEDED("time limit exceeded"),
  COMPILE_ERROR("compile error"),
  INVALID_IR("invalid IR"),
  NOT_RUN("not run");

  private final String words;

  Verdict(String words) {
    this.words = words;
  }

  /** {@code fault} is null for a case that passed. */
  static Verdict of(@Nullable Fault fault) {
    if (fault != null && fault.problem() == Problem.NOT_RUN_IN_CI) {
      return NOT_RUN;
    }
    return switch (fault == null ? Kind.HARMLESS : fault.kind()) {
      case HARMLESS -> ACCEPTED;
      case FORMAT -> PRESENTATION_ERROR;
      case COMPILER_CRASHED, PROGRAM_CRASHED, FAILED -> RUNTIME_ERROR;
      case TIMED_OUT -> TIME_LIMIT_EXCEEDED;
      case REJECTED -> COMPILE_ERROR;
      case INVALID_IR -> INVALID_IR;
      case NOT_RUN -> NOT_RUN;
      default -> WRONG_ANSWER;
    };
  }

  static boolean accepts(Outcome<GoldenCase> outcome) {
    return of(outcome.fault()) == ACCEPTED;
  }

  @Override
  public String toString() {
    return words;
  }
}
