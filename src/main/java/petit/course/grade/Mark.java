package petit.course.grade;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import petit.course.compare.exam.Exercise;
import petit.course.compare.exam.Feature;

/**
 * The marks of one submission.
 *
 * @param score from 0 to 100
 * @param features the score for each feature, from 0 to 100; a missing feature has 0
 * @param mistakes the exercises that its failures are traced to
 * @param details the report for the student
 */
public record Mark(
    String submission,
    GradingStatus status,
    int score,
    Map<Feature, Integer> features,
    List<Exercise> mistakes,
    String details) {

  /** Only a graded submission scores more than 0. */
  public enum GradingStatus {
    GRADED,
    BAD_ARCHIVE,
    DID_NOT_BUILD,
    DID_NOT_RUN,
    TIMED_OUT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  static Mark zero(String submission, GradingStatus status, String details) {
    return new Mark(submission, status, 0, Map.of(), List.of(), details);
  }

  int percent(Feature feature) {
    return features.getOrDefault(feature, 0);
  }
}
