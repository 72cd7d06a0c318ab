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

  /** The points that the feature is worth. All features together are worth 100. */
  public double worth(Feature feature) {
    double total = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    return 100 * weights.getOrDefault(feature, 0.0) / total;
  }

  /**
   * The programs of a feature that count. None do if every valid program failed, so a compiler
   * earns nothing by rejecting everything.
   */
  public Score.Part part(Results results, Feature feature) {
    List<Verdict> verdicts = results.verdicts();
    long asked =
        results.exam().tests().stream().filter(it -> it.sample().feature() == feature).count();
    long passed = verdicts.stream().filter(it -> it.feature() == feature && it.passed()).count();
    return new Score.Part(
        feature.toString(),
        Verdict.allValidFailed(verdicts, 1) ? 0 : passed,
        asked,
        weights.getOrDefault(feature, 0.0));
  }

  public Score score(Results results) {
    return new Score(results.exam().features().stream().map(it -> part(results, it)).toList());
  }
}
