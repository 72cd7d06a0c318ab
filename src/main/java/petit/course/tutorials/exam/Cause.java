package petit.course.tutorials.exam;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import petit.course.judge.Fault;
import petit.course.judge.Outcome;

/**
 * One mistake in a compiler, as far as can be told from outside.
 *
 * @param smallest the smallest program that shows it
 * @param fault what that program shows
 * @param constructs what another program needs to contain, to fail for the same reason
 * @param failures all that show the same symptom and have no other reason to fail; the first is
 *     {@code smallest} as it was before shrinking
 * @param affected all failures of programs that contain the constructs
 */
public record Cause(
    Exercise exercise,
    TestCase smallest,
    Fault fault,
    Constructs constructs,
    List<Outcome<TestCase>> failures,
    List<Outcome<TestCase>> affected) {
  /** A cause whose lists of failures are still to be filled. */
  public Cause(Exercise exercise, TestCase smallest, Fault fault, Constructs constructs) {
    this(exercise, smallest, fault, constructs, new ArrayList<>(), new ArrayList<>());
  }

  public Cause in(Exercise other) {
    return new Cause(other, smallest, fault, constructs, failures, affected);
  }

  public Cause with(Fault other) {
    return new Cause(exercise, smallest, other, constructs, failures, affected);
  }

  /** The failure of the smallest program. */
  public Outcome<TestCase> example() {
    return new Outcome<>(smallest, fault, Duration.ZERO);
  }
}
