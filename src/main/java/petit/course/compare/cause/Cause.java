package petit.course.compare.cause;

import java.util.List;
import petit.course.compare.exam.Exercise;
import petit.course.compare.trial.Verdict;

/**
 * One mistake in a compiler, as far as can be told from outside.
 *
 * @param smallest the first failure, shrunk
 * @param failures all that it probably explains, the first as it was before shrinking
 */
public record Cause(Exercise exercise, Verdict smallest, List<Verdict> failures) {}
