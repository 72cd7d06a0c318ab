package petit.course.run;

import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Patch;
import com.github.difflib.patch.PatchFailedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import petit.compiler.diagnostic.Printable;

/** A labelled part of the report of a failure, such as the program or a diff. */
public record Detail(String label, String text) {
  private static final String DIFF = "diff";
  private static final int MAX_LINES = 40;
  private static final int OUTPUT_LINES = 10;
  private static final int DIFF_LINES = 20;
  private static final int LONGEST_LINE = 160;
  private static final int DIFF_CONTEXT = 2;
  private static final int LINES_COMPARED = 600;

  /** Keeps only as much as a person will read, in a form that is safe to print. */
  public Detail {
    text = firstLines(text, MAX_LINES).lines().map(Detail::shorten).collect(joining("\n"));
  }

  /** The start of what a program printed. */
  public static Detail output(String label, String text) {
    return new Detail(label, text.isBlank() ? "(no output)" : firstLines(text, OUTPUT_LINES));
  }

  /** The end of what a program printed, which is nearest to a crash. */
  public static Detail endOfOutput(String label, String text) {
    long skipped = text.lines().count() - OUTPUT_LINES;
    return skipped <= 0
        ? output(label, text)
        : new Detail(label, "...\n" + text.lines().skip(skipped).collect(joining("\n")));
  }

  /** The expected and the actual output, from just before the first line in which they differ. */
  public static List<Detail> sideBySide(String expected, String actual) {
    int equal = Arrays.mismatch(expected.lines().toArray(), actual.lines().toArray());
    int skipped = equal < OUTPUT_LINES ? 0 : equal - DIFF_CONTEXT;
    UnaryOperator<String> rest =
        text -> (skipped == 0 ? "" : "...\n") + text.lines().skip(skipped).collect(joining("\n"));
    return List.of(output("expected", rest.apply(expected)), output("actual", rest.apply(actual)));
  }

  /** The first lines that differ. */
  public static Detail diff(String expected, String actual) {
    List<String> ours = expected.lines().toList();
    List<String> theirs = actual.lines().toList();
    List<String> diff = unifiedDiff(ours, theirs);
    return diff.isEmpty()
        ? output("output", actual)
        : new Detail(
            DIFF,
            firstLines(
                String.join("\n", diff).replaceFirst("\n@@.*", "").replaceAll("\n@@.*", "\n..."),
                DIFF_LINES));
  }

  /**
   * Comparing takes quadratic time. So it looks at the start of what differs, and leaves out a
   * change that only comes from cutting there.
   */
  private static List<String> unifiedDiff(List<String> ours, List<String> theirs) {
    int equal = Math.max(0, Arrays.mismatch(ours.toArray(), theirs.toArray()));
    List<String> ourStart = ours.subList(0, Math.min(ours.size(), equal + LINES_COMPARED));
    List<String> theirStart = theirs.subList(0, Math.min(theirs.size(), equal + LINES_COMPARED));
    Patch<String> patch = DiffUtils.diff(ourStart, theirStart);
    boolean isCut = ourStart.size() < ours.size() || theirStart.size() < theirs.size();
    Patch<String> certain = new Patch<>();
    for (AbstractDelta<String> change : patch.getDeltas()) {
      if (!isCut || change.getSource().getPosition() < equal + LINES_COMPARED / 4) {
        certain.addDelta(change);
      }
    }
    List<String> diff =
        new ArrayList<>(
            UnifiedDiffUtils.generateUnifiedDiff(
                "expected", "actual", ourStart, certain, DIFF_CONTEXT));
    if (isCut && !diff.isEmpty() && !skipsOnlyEqualLines(ours, theirs, certain)) {
      diff.add("...");
    }
    return diff;
  }

  private static boolean skipsOnlyEqualLines(
      List<String> ours, List<String> theirs, Patch<String> patch) {
    try {
      return patch.applyTo(ours).equals(theirs);
    } catch (PatchFailedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String firstLines(String text, int count) {
    List<String> lines = new ArrayList<>(text.lines().limit(count + 1L).toList());
    if (lines.size() > count) {
      lines.set(count, "...");
    }
    return String.join("\n", lines);
  }

  /** A long line loses its middle, because a line that was cut short differs at its end. */
  private static String shorten(String line) {
    int kept = LONGEST_LINE / 2;
    String shown =
        line.length() > LONGEST_LINE + 3
            ? line.substring(0, kept) + "..." + line.substring(line.length() - kept)
            : line;
    return Printable.text(shown.replace('\t', ' '));
  }

  /** The label, with the lines of the text beside it. */
  public String render(Colors colors) {
    String lines =
        text.lines().map(it -> colored(it, colors)).collect(joining("\n" + " ".repeat(12)));
    return String.format(Locale.ROOT, "  %-9s %s\n", label + ":", lines);
  }

  private String colored(String line, Colors colors) {
    if (label.equals(DIFF) && line.matches("[-+].*")) {
      return line.startsWith("-") ? colors.green(line) : colors.red(line);
    }
    return line.startsWith("--> ") ? colors.red(line) : line;
  }
}
