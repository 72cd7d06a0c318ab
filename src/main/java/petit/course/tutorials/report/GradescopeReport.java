package petit.course.tutorials.report;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import petit.course.judge.text.Colors;
import petit.course.tutorials.exam.Cause;
import petit.course.tutorials.exam.Feature;

/** Gradescope's {@code results.json}: a score out of 100, and a test for each feature. */
public record GradescopeReport(
    BigDecimal score,
    String output,
    String outputFormat,
    String testOutputFormat,
    List<GradedTest> tests) {
  /** Without its status, Gradescope shows any test that is worth no points as passed. */
  record GradedTest(
      String name, String status, BigDecimal score, BigDecimal maxScore, String output) {}

  public static String of(Results results) {
    List<GradedTest> tests = new ArrayList<>();
    // Rounding the running sum, and not each part, makes the parts add up to exactly 100.
    double worthSoFar = 0;
    for (Feature feature : results.exam().features()) {
      BigDecimal before = twoDecimals(worthSoFar, RoundingMode.HALF_UP);
      worthSoFar += results.exam().worth(feature);
      BigDecimal maxScore = twoDecimals(worthSoFar, RoundingMode.HALF_UP).subtract(before);
      double share = results.part(feature).fraction();
      BigDecimal earned = twoDecimals(maxScore.doubleValue() * share, RoundingMode.DOWN);
      String status = share == 1 ? "passed" : "failed";
      String name = feature.toString();
      tests.add(new GradedTest(name, status, earned, maxScore, output(feature, results)));
    }
    return text(requireNonNullElse(results.advice(), ""), tests);
  }

  /**
   * The report for a compiler that cannot be started. If no file is written, Gradescope says that
   * the autograder failed.
   */
  public static String ofStartFailure(String reason) {
    BigDecimal all = BigDecimal.valueOf(100);
    return text(
        reason,
        List.of(new GradedTest("starting the compiler", "failed", BigDecimal.ZERO, all, reason)));
  }

  private static BigDecimal twoDecimals(double points, RoundingMode mode) {
    return BigDecimal.valueOf(points).setScale(2, mode);
  }

  private static String output(Feature feature, Results results) {
    long passed =
        results.outcomes().stream()
            .filter(it -> it.test().feature() == feature && it.passed())
            .count();
    StringBuilder text =
        new StringBuilder(passed + " of " + results.part(feature).total() + " programs pass.\n");
    for (Cause cause : results.causes()) {
      Feature shownUnder = cause.smallest().feature();
      if (shownUnder == feature) {
        text.append("\n" + TextReport.cause(cause, Colors.NONE));
      } else if (cause.failures().stream().anyMatch(it -> it.test().feature() == feature)) {
        text.append("\nThe fault shown under " + shownUnder + " also causes failures here.\n");
      }
    }
    return text.toString();
  }

  /** Gradescope reads the outputs as HTML unless it is told that they are text. */
  private static String text(String output, List<GradedTest> tests) {
    BigDecimal score =
        tests.stream().map(GradedTest::score).reduce(BigDecimal.ZERO, BigDecimal::add);
    return JsonReport.GSON.toJson(new GradescopeReport(score, output, "text", "text", tests))
        + "\n";
  }
}
