package petit.course.judge.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import petit.compiler.diagnostic.Printable;

/**
 * A labelled part of the report of a failure, such as the program or a diff.
 *
 * @param maxLines how many lines are kept; 0 for one line that must not be shortened
 */
public record Detail(String label, String text, int maxLines) {
  private static final String DIFF = "diff";
  private static final int MAX_LINES = 40;
  public static final int OUTPUT_LINES = 10;
  private static final int DIFF_LINES = 20;
  private static final int LONGEST_LINE = 160;
  private static final int DIFF_CONTEXT = 2;
  private static final int LINES_COMPARED = 1000;

  /** More than six missing lines in a row. The first five are group 1. */
  private static final Pattern MANY_MISSING =
      Pattern.compile("(?m)^(?!--- expected$)((?:-.*\\n){5})(?:-.*\\n){2,}+");

  /** Keeps only as much as a person will read, in a form that is safe to print. */
  public Detail {
    text =
        maxLines == 0
            ? Printable.text(text)
            : firstLines(text, maxLines).lines().map(Detail::shorten).collect(joining("\n"));
  }

  public Detail(String label, String text) {
    this(label, text, MAX_LINES);
  }

  /** A text of which no line is left out. */
  public static Detail whole(String label, String text) {
    return new Detail(label, text, Integer.MAX_VALUE);
  }

  /** A command for the user to copy. */
  public static Detail command(String label, String line) {
    return new Detail(label, line, 0);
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

  /**
   * The first lines that differ. A long block of missing lines is cut short, so that the lines that
   * were printed are shown too.
   */
  public static Detail diff(String expected, String actual) {
    String diff = TextDiff.of(expected, actual, LINES_COMPARED).text(DIFF_CONTEXT);
    if (diff.isEmpty()) {
      return output("output", actual);
    }
    String brief = MANY_MISSING.matcher(diff + "\n").replaceAll("$1...\n");
    return new Detail(DIFF, brief + (actual.isEmpty() ? "(nothing was printed)" : ""), DIFF_LINES);
  }

  /** All the lines that differ, up to many thousands. */
  public static Detail wholeDiff(String expected, String actual) {
    String diff = TextDiff.of(expected, actual, 8 * LINES_COMPARED).text(DIFF_CONTEXT);
    return whole(DIFF, diff);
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

  public static String render(List<Detail> details, Colors colors) {
    return details.stream().map(it -> it.render(colors)).collect(joining());
  }

  /** The label, with the lines of the text beside it. */
  public String render(Colors colors) {
    String lines =
        text.lines().map(it -> colored(it, colors)).collect(joining("\n" + " ".repeat(12)));
    return "  %-9s %s\n".formatted(label + ":", lines);
  }

  private String colored(String line, Colors colors) {
    if (label.equals(DIFF) && line.matches("[-+].*")) {
      return line.startsWith("-") ? colors.green(line) : colors.red(line);
    }
    return line.startsWith("--> ") ? colors.red(line) : line;
  }
}
