package petit.course.compare.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import petit.compiler.diagnostic.Printable;
import petit.course.compare.answer.Fault;
import petit.course.compare.answer.Rejection;
import petit.course.compare.exam.Sample;
import petit.course.compare.trial.Verdict;

/** Shows one failure in a few lines that are safe to print: the program, and what went wrong. */
public final class Details {
  private static final int PROGRAM_LINES = 40;
  private static final int OUTPUT_LINES = 8;
  private static final int DIFF_LINES = 20;
  private static final int LONGEST_LINE = 160;
  private static final int CONTEXT = 2;

  /** A diff takes quadratic time, and only its start is shown. */
  private static final int LINES_COMPARED = 200;

  private Details() {}

  static String of(Verdict failure) {
    Sample sample = failure.sample();
    Fault fault = requireNonNull(failure.fault());
    String expected = failure.test().expected().example();
    boolean reads = sample.text().contains("read") && !sample.input().isBlank();
    List<String> diff =
        fault.kind().suitsDiff() && !(failure.test().expected() instanceof Rejection)
            ? diff(expected, fault.actual())
            : List.of();
    return field("program", program(sample.text()), PROGRAM_LINES)
        + (reads ? field("input", sample.input(), OUTPUT_LINES) : "")
        + (diff.isEmpty()
            ? field("expected", orNothing(expected), OUTPUT_LINES)
                + field("actual", orNothing(fault.actual()), OUTPUT_LINES)
            : field("diff", String.join("\n", diff), DIFF_LINES));
  }

  private static String orNothing(String output) {
    return output.isBlank() ? "(no output)" : output;
  }

  /** White space matters to a lexer, so invisible characters are shown as symbols. */
  private static String program(String text) {
    String shown = text.replace('\t', '␉').replace('\r', '␍').replaceAll("(?m)^\n", "␊\n");
    return shown.replaceAll("(?m) $", "␠") + (text.endsWith("\n") ? "" : "␄");
  }

  private static List<String> diff(String expected, String actual) {
    List<String> ours = expected.lines().toList();
    List<String> theirs = actual.lines().toList();
    int end = Arrays.mismatch(ours.toArray(), theirs.toArray()) + LINES_COMPARED;
    ours = ours.subList(0, Math.min(ours.size(), end));
    theirs = theirs.subList(0, Math.min(theirs.size(), end));
    return UnifiedDiffUtils.generateUnifiedDiff(
        "expected", "actual", ours, DiffUtils.diff(ours, theirs), CONTEXT);
  }

  /** Formats a label, with the first lines of the text to its right. */
  public static String field(String name, String text, int maxLines) {
    List<String> lines = new ArrayList<>(text.lines().limit(maxLines + 1L).toList());
    if (lines.size() > maxLines) {
      lines.set(maxLines, "...");
    }
    String shown = lines.stream().map(Details::line).collect(joining("\n" + " ".repeat(12)));
    return String.format(Locale.ROOT, "  %-9s %s\n", name + ":", shown);
  }

  /**
   * Removes the middle of a long line. The end is kept, because it shows whether the compiler
   * truncated the line.
   */
  private static String line(String line) {
    int kept = LONGEST_LINE / 2;
    String shown =
        line.length() > LONGEST_LINE + 3
            ? line.substring(0, kept) + "..." + line.substring(line.length() - kept)
            : line;
    return Printable.text(shown.replace('\t', ' '));
  }
}
