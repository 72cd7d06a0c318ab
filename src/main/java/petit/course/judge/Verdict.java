package petit.course.judge;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.course.tutorials.answer.FaultKind;
import petit.course.tutorials.exam.Exam.TestCase;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.Sample;

/**
 * The result of one test.
 *
 * @param fault null if it passed
 */
public record Verdict(TestCase test, @Nullable Fault fault, Duration time) {
  public Sample sample() {
    return test.sample();
  }

  public Feature feature() {
    return sample().feature();
  }

  public boolean passed() {
    return fault == null;
  }

  public boolean shows(FaultKind kind) {
    return fault != null && fault.kind() == kind;
  }

  /** Whether some valid programs were tried, and all of them failed. */
  public static boolean allValidFailed(List<Verdict> verdicts) {
    List<Verdict> valid = verdicts.stream().filter(it -> it.test.isValid()).toList();
    return !valid.isEmpty() && valid.stream().noneMatch(Verdict::passed);
  }

  public Verdict with(@Nullable Fault other) {
    return new Verdict(test, other, time);
  }
}
