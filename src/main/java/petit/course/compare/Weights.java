package petit.course.compare;

import java.util.List;
import java.util.Map;
import petit.course.compare.exam.Feature;
import petit.course.compare.trial.Verdict;

/**
 * Turns results into marks. The mark for a feature is the fraction of its programs that pass.
 *
 * @param weights one for each feature of the exam, and not all 0
 */
public record Weights(Map<Feature, Double> weights) {
  /** Allows for floating-point error, so that 99.99999999999 is not rounded down to 99. */
  private static final double EPSILON = 1e-9;

  /** The points that the feature is worth. All features together are worth 100. */
  public double worth(Feature feature) {
    double total = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    return 100 * weights.getOrDefault(feature, 0.0) / total;
  }

  /**
   * The fraction of the feature's programs that passed, from 0 to 1. It is 0 if every valid program
   * failed, so a compiler earns nothing by rejecting everything.
   */
  public static double share(Results results, Feature feature) {
    List<Verdict> verdicts = results.verdicts();
    long asked =
        results.exam().tests().stream().filter(it -> it.sample().feature() == feature).count();
    long passed = verdicts.stream().filter(it -> it.feature() == feature && it.passed()).count();
    return passed == 0 || Verdict.allValidFailed(verdicts, 1) ? 0 : (double) passed / asked;
  }

  /** The total score, from 0 to 100. */
  public double score(Results results) {
    return weights.keySet().stream().mapToDouble(it -> worth(it) * share(results, it)).sum();
  }

  /** Rounds down, so that 100 means that every program passed. */
  public static int floor(double percent) {
    return (int) (percent + EPSILON);
  }
}
