package petit.course.judge;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import petit.course.judge.Problem.Kind;

/**
 * What happened to a case.
 *
 * @param fault null if it passed
 */
public record Outcome<C extends Case>(C test, @Nullable Fault fault, Duration time) {
  public static <C extends Case> Outcome<C> notRun(C test, String reason) {
    return new Outcome<>(test, Problem.NOT_RUN.of(reason), Duration.ZERO);
  }

  public boolean passed() {
    return fault == null;
  }

  public boolean wasRun() {
    return !shows(Kind.NOT_RUN);
  }

  public boolean shows(Kind kind) {
    return fault != null && fault.kind() == kind;
  }

  /** The fault of a case that did not pass. */
  public Fault failure() {
    return requireNonNull(fault);
  }

  public Outcome<C> with(@Nullable Fault other) {
    return new Outcome<>(test, other, time);
  }
}
