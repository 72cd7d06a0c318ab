package petit.course.compare;

import java.util.List;
import java.util.Map;
import petit.course.compare.exam.Feature;
import petit.course.compare.trial.Verdict;

/**
 * Turns results into marks. A feature earns the share of its programs that pass.
 *
 * @param weights one for each feature of the exam, and not all 0
 */
public record Weights(Map<Feature, Double> weights) {
  /** Keeps a sum of fractions that should be whole from being rounded down. */
  private static final double EPSILON = 1e-9;

  /** What the feature is worth, out of 100 for all. */
  public double worth(Feature feature) {
    double total = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    return 100 * weights.getOrDefault(feature, 0.0) / total;
  }

  /** From 0 to 1. Rejections earn nothing for a compiler that gets no valid program right. */
  public static double share(Results results, Feature feature) {
    List<Verdict> verdicts = results.verdicts();
    long asked = results.exam().tests().stream().filter(it -> it.sample().feature() == feature).count();
    long passed = verdicts.stream().filter(it -> it.feature() == feature && it.passed()).count();
    return passed == 0 || Verdict.allValidFailed(verdicts, 1) ? 0 : (double) passed / asked;
  }

  /** From 0 to 100. */
  public double score(Results results) {
    return weights.keySet().stream().mapToDouble(it -> worth(it) * share(results, it)).sum();
  }

  /** Down to a whole number, so that 100 means that all passed. */
  public static int floor(double percent) {
    return (int) (percent + EPSILON);
  }
}
