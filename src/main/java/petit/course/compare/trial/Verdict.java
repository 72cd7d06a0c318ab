package petit.course.compare.trial;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import petit.course.compare.answer.Fault;
import petit.course.compare.exam.Exam.TestCase;
import petit.course.compare.exam.Sample;

/**
 * The verdict on one program.
 *
 * @param fault null if it passed
 */
public record Verdict(TestCase test, @Nullable Fault fault, Duration time) {
  public Sample sample() {
    return test.sample();
  }

  public boolean passed() {
    return fault == null;
  }
}
