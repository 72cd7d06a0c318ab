package petit.course.tutorials;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import petit.course.judge.Verdict;
import petit.course.judge.text.Colors;
import petit.course.report.JunitXml;
import petit.course.report.JunitXml.JunitCase;
import petit.course.report.JunitXml.JunitOutcome;
import petit.course.tutorials.Results.FeatureResults;
import petit.course.tutorials.Results.Skip;
import petit.course.tutorials.cause.Cause;

/** The report for CI servers: JUnit's XML, with a suite for each feature. */
public final class JunitReport {
  private JunitReport() {}

  public static String of(Results results) {
    List<JunitCase> cases = new ArrayList<>();
    for (FeatureResults group : results.groups()) {
      String suite = group.feature().toString();
      group.verdicts().forEach(it -> cases.add(junitCase(suite, it, results.causes())));
      for (Skip skip : group.skips()) {
        String name = skip.sample().name();
        cases.add(
            new JunitCase(suite, name, Duration.ZERO, JunitOutcome.SKIPPED, skip.reason(), ""));
      }
    }
    return JunitXml.of("petitc compare", cases);
  }

  private static JunitCase junitCase(String suite, Verdict it, List<Cause> causes) {
    String name = it.sample().name();
    if (it.passed()) {
      return new JunitCase(suite, name, it.time(), JunitOutcome.PASSED, "", "");
    }
    StringBuilder details = new StringBuilder(TextReport.details(it, Colors.NONE));
    for (Cause cause : causes) {
      if (cause.failures().get(0).equals(it)) {
        details.append("shrunk to:\n").append(TextReport.cause(cause, Colors.NONE));
      }
    }
    return new JunitCase(
        suite, name, it.time(), JunitOutcome.FAILURE, TextReport.headline(it), details.toString());
  }
}
