package petit.course.golden;

import java.util.List;
import java.util.stream.IntStream;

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
    EXPECTED_HAS_CR_AND_LACKS_NEWLINE(
        "Only the line ends differ: the .out files have CR LF, as on Windows, and no newline at the end.\nMend each with `dos2unix FILE.out && echo >> FILE.out`."),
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
    if (ours.equals(theirs)) {
      return new Difference(DifferenceKind.INDENTATION);
    }
    // One wrong word, such as "col" for "column", may be in many different messages.
    List<String> ourWords = List.of(form(ours).split(" ", -1));
    List<String> theirWords = List.of(form(theirs).split(" ", -1));
    int[] differing =
        IntStream.range(0, Math.min(ourWords.size(), theirWords.size()))
            .filter(i -> !ourWords.get(i).equals(theirWords.get(i)))
            .toArray();
    return differing.length == 1 && ourWords.size() == theirWords.size()
        ? new Difference(
            DifferenceKind.LINES, ourWords.get(differing[0]), theirWords.get(differing[0]))
        : new Difference(DifferenceKind.LINES, form(ours), form(theirs));
  }

  private static String form(String line) {
    return line.substring(0, Math.min(line.length(), 200))
        .replaceAll("\\(.*\\)", "()")
        .replaceAll("-?\\d[\\d.]*", "0");
  }
}
