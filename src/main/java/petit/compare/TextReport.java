package petit.compare;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import petit.compare.Results.Group;
import petit.diagnostic.Printable;

/** The report for people: a table of passes, and the smallest failing program of each feature. */
public final class TextReport {
  private static final int MOST_PROGRAM_LINES = 40;

  private TextReport() {}

  public static String of(Results results) {
    StringBuilder report = new StringBuilder(row("feature", "passed", ""));
    long passed = 0;
    long all = 0;
    for (Group group : results.groups()) {
      String verdict = group.failed() > 0 ? "FAILED" : "ok";
      String skipped = group.skipped() > 0 ? ", " + group.skipped() + " not tried" : "";
      report.append(
          row(group.name(), group.passed() + "/" + group.cases().size(), verdict + skipped));
      passed += group.passed();
      all += group.cases().size();
    }
    report.append(row("total", passed + "/" + all, ""));
    for (Group group : results.groups()) {
      Shrinker.Finding smallest = group.smallest();
      if (smallest != null) {
        report
            .append('\n')
            .append(group.name())
            .append(": ")
            .append(smallest.fault().kind().sentence);
        report.append(" (from ").append(Printable.text(smallest.sample().name())).append(")\n");
        report.append(details(smallest.sample(), smallest.fault()));
      }
      report.append(notes(group));
    }
    return report.toString();
  }

  private static String row(String name, String count, String verdict) {
    return String.format(Locale.ROOT, "%-12s %9s  %s", name, count, verdict).stripTrailing() + "\n";
  }

  /** Users want to know which of their own files did not pass. */
  private static String notes(Group group) {
    StringBuilder notes = new StringBuilder();
    for (Results.Case it : group.cases()) {
      Fault fault = it.fault();
      if (it.sample().isFile() && (fault != null || it.skipped() != null)) {
        notes
            .append(notes.isEmpty() ? "\n" : "")
            .append(Printable.text(it.sample().name()))
            .append(": ");
        notes
            .append(fault != null ? fault.kind().sentence : "not tried, as " + it.skipped())
            .append('\n');
      }
    }
    return notes.toString();
  }

  /** The program, what it should give, and what it gave. */
  static String details(Sample sample, Fault fault) {
    boolean reads = fault.given().contains("read") && !sample.input().isBlank();
    String program = fault.given().lines().limit(MOST_PROGRAM_LINES).collect(joining("\n"));
    return field(
            "program",
            program + (fault.given().lines().count() > MOST_PROGRAM_LINES ? "\n..." : ""))
        + (reads ? field("input", Excerpts.start(sample.input())) : "")
        + field("expected", fault.expected())
        + field("actual", fault.actual());
  }

  private static String field(String name, String text) {
    String lines =
        text.lines()
            .map(line -> Printable.text(line.replace('\t', ' ')))
            .collect(joining("\n" + " ".repeat(12)));
    return String.format(Locale.ROOT, "  %-9s %s\n", name + ":", lines);
  }
}
