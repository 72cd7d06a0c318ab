package petit.course.compare.cause;

import java.util.List;
import petit.course.compare.exam.Exercise;
import petit.course.compare.trial.Verdict;

/**
 * One mistake in a compiler, as far as its output shows.
 *
 * @param smallest the first failure, shrunk
 * @param failures all failures that this mistake probably explains, before shrinking
 */
public record Cause(Exercise exercise, Verdict smallest, List<Verdict> failures) {}
