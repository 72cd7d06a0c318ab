package petit.course.compare.report;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import petit.course.compare.Results;
import petit.course.compare.Results.FeatureResults;
import petit.course.compare.Weights;
import petit.course.compare.cause.Cause;
import petit.course.compare.exam.Feature;
import petit.course.run.Colors;

/** Gradescope's {@code results.json}: a score out of 100, and a test for each feature. */
public final class GradescopeReport {
  private GradescopeReport() {}

  public static String of(Results results, Weights weights) {
    JsonArray tests = new JsonArray();
    // Rounding the running sum, and not each part, makes the parts add up to exactly 100.
    double worthSoFar = 0;
    BigDecimal score = BigDecimal.ZERO;
    for (FeatureResults group : results.groups()) {
      BigDecimal before = twoDecimals(worthSoFar, RoundingMode.HALF_UP);
      worthSoFar += weights.worth(group.feature());
      BigDecimal maxScore = twoDecimals(worthSoFar, RoundingMode.HALF_UP).subtract(before);
      double share = weights.part(results, group.feature()).fraction();
      BigDecimal earned = twoDecimals(maxScore.doubleValue() * share, RoundingMode.DOWN);
      score = score.add(earned);
      tests.add(
          test(group.feature().toString(), share == 1, earned, maxScore, output(group, results)));
    }
    return document(score, results.advice() == null ? "" : results.advice(), tests);
  }

  /**
   * The report for a compiler that cannot be started. If no file is written, Gradescope says that
   * the autograder failed.
   */
  public static String ofStartFailure(String reason) {
    JsonArray tests = new JsonArray();
    tests.add(
        test("starting the compiler", false, BigDecimal.ZERO, BigDecimal.valueOf(100), reason));
    return document(BigDecimal.ZERO, reason, tests);
  }

  private static BigDecimal twoDecimals(double points, RoundingMode mode) {
    return BigDecimal.valueOf(points).setScale(2, mode);
  }

  private static JsonObject test(
      String name, boolean passed, BigDecimal score, BigDecimal maxScore, String output) {
    JsonObject test = new JsonObject();
    test.addProperty("name", name);
    // Without it, Gradescope shows any test that is worth no points as passed.
    test.addProperty("status", passed ? "passed" : "failed");
    test.addProperty("score", score);
    test.addProperty("max_score", maxScore);
    test.addProperty("output", output);
    return test;
  }

  private static String output(FeatureResults group, Results results) {
    return (group.passed() + " of " + group.size() + " programs pass.\n")
        + results.causes().stream()
            .map(cause -> explanation(cause, group.feature()))
            .collect(joining());
  }

  private static String explanation(Cause cause, Feature feature) {
    Feature causeFeature = cause.smallest().feature();
    if (causeFeature == feature) {
      return "\n" + TextReport.cause(cause, Colors.NONE);
    }
    return cause.failures().stream().anyMatch(it -> it.feature() == feature)
        ? "\nThe fault shown under " + causeFeature + " also causes failures here.\n"
        : "";
  }

  /** Gradescope reads the top-level output as HTML unless it is told otherwise. */
  private static String document(BigDecimal score, String output, JsonArray tests) {
    JsonObject json = new JsonObject();
    json.addProperty("score", score);
    json.addProperty("output", output);
    json.addProperty("output_format", "text");
    json.addProperty("test_output_format", "text");
    json.add("tests", tests);
    return JsonReport.text(json);
  }
}
