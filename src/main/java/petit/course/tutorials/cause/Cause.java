package petit.course.tutorials.cause;

import static java.util.Objects.requireNonNull;

import java.util.List;
import petit.course.judge.Verdict;
import petit.course.tutorials.answer.Symptom;
import petit.course.tutorials.exam.Exercise;

/**
 * One mistake in a compiler, as far as can be told from outside.
 *
 * @param smallest the first failure, made as small as possible
 * @param failures all that show the same symptom and have no other reason to fail; the first is
 *     {@code smallest} as it was before shrinking
 * @param affected all failures of programs that contain what {@code smallest} needs to fail
 */
public record Cause(
    Exercise exercise,
    Symptom symptom,
    Verdict smallest,
    List<Verdict> failures,
    List<Verdict> affected) {
  public String headline() {
    return symptom.headline(requireNonNull(smallest.fault()));
  }
}
