package petit.course.golden;

/**
 * What is wrong first in a case, without the particulars. Cases with equal differences are a group.
 *
 * @param expected the form of the first line that is missing, or the empty string
 * @param actual the form of the first line that is there instead, or a status, or LLVM's mistake
 */
public record Difference(DifferenceKind kind, String expected, String actual) {
  /** The kinds that come with advice have it here. */
  enum DifferenceKind {
    NONE(""),
    LINES(""),
    INDENTATION(""),
    ENDING(""),
    ONLY_STATUS(""),
    NO_IR(""),
    INVALID_IR(""),
    EXPECTED_HAS_CR(
        "Only the line ends differ: the .out files have CR LF, as on Windows, and your compiler prints LF.\nConvert them with `dos2unix FILE.out`. If Git has changed them, set `git config core.autocrlf false`."),
    EXPECTED_LACKS_NEWLINE(
        "The only difference is that the .out files do not end with a newline, and your output does.\nIf they lost it in an editor, add it with `echo >> FILE.out`."),
    ACTUAL_LACKS_NEWLINE(
        "The only difference is that the .out files end with a newline, and your output does not.\nPrint `\\n` after the last line too.");

    final String advice;

    DifferenceKind(String advice) {
      this.advice = advice;
    }
  }

  Difference(DifferenceKind kind) {
    this(kind, "", "");
  }

  /** Names, numbers and the depth in a tree vary from case to case, so they are left out. */
  static Difference ofLines(String expected, String actual) {
    String ours = expected.replaceFirst("^[._\\s]+", "");
    String theirs = actual.replaceFirst("^[._\\s]+", "");
    return ours.equals(theirs)
        ? new Difference(DifferenceKind.INDENTATION)
        : new Difference(DifferenceKind.LINES, form(ours), form(theirs));
  }

  private static String form(String line) {
    return line.substring(0, Math.min(line.length(), 200))
        .replaceAll("\\(.*\\)", "()")
        .replaceAll("-?\\d[\\d.]*", "0");
  }
}
