package petit.course.compare.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import petit.compiler.diagnostic.Printable;
import petit.course.compare.Results;
import petit.course.compare.Results.FeatureResults;
import petit.course.compare.cause.Cause;
import petit.course.compare.exam.Feature;
import petit.course.compare.exam.Sample;
import petit.course.compare.trial.Verdict;

/** The report for people: a table of passes, and each cause of failure once. */
public final class TextReport {
  private TextReport() {}

  public static String of(Results results) {
    StringBuilder report =
        new StringBuilder(results.advice() == null ? "" : results.advice() + "\n\n");
    report.append(row("feature", "passed", ""));
    List<FeatureResults> groups = results.groups();
    for (FeatureResults group : groups) {
      String verdict = group.failed() > 0 ? "FAILED, " : group.passed() > 0 ? "ok, " : "";
      verdict += group.skips().isEmpty() ? "" : group.skips().size() + " not tried";
      String count = group.passed() + "/" + group.size();
      report.append(row(group.feature().toString(), count, verdict.replaceAll(", $", "")));
    }
    long passed = groups.stream().mapToLong(FeatureResults::passed).sum();
    report.append(
        row("total", passed + "/" + groups.stream().mapToInt(FeatureResults::size).sum(), ""));
    results.causes().forEach(cause -> report.append('\n').append(cause(cause)));
    groups.stream()
        .filter(it -> it.feature() == Feature.FILES)
        .forEach(it -> report.append(files(it)));
    return report.toString();
  }

  private static String row(String name, String count, String verdict) {
    return String.format(Locale.ROOT, "%-12s %9s  %s", name, count, verdict).stripTrailing() + "\n";
  }

  static String cause(Cause cause) {
    Sample sample = cause.smallest().sample();
    return (sample.feature() + ": " + sentence(cause.smallest()))
        + (" (from " + Printable.text(sample.name()) + ")\n")
        + Details.field("exercise", cause.exercise().toString(), 1)
        + Details.of(cause.smallest())
        + others(cause.failures().subList(1, cause.failures().size()));
  }

  static String sentence(Verdict failure) {
    return requireNonNull(failure.fault()).kind().sentence();
  }

  private static String others(List<Verdict> failures) {
    if (failures.isEmpty()) {
      return "";
    }
    String features =
        failures.stream().map(it -> it.feature().toString()).distinct().collect(joining(", "));
    String count =
        failures.size() == 1 ? "1 more program fails" : failures.size() + " more programs fail";
    return "  also:     " + count + ", probably for this reason (" + features + ")\n";
  }

  /** Users want to know which of their own files did not pass. */
  private static String files(FeatureResults group) {
    StringBuilder notes = new StringBuilder();
    group.verdicts().stream()
        .filter(it -> !it.passed())
        .forEach(it -> notes.append(note(it.sample(), sentence(it))));
    group.skips().forEach(it -> notes.append(note(it.sample(), "not tried, as " + it.reason())));
    return notes.isEmpty() ? "" : "\n" + notes;
  }

  private static String note(Sample file, String text) {
    return Printable.text(file.name()) + ": " + text + "\n";
  }
}
