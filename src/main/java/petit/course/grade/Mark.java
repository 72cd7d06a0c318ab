package petit.course.grade;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import petit.compiler.diagnostic.Printable;
import petit.course.judge.Score;

/**
 * The marks of one compiler.
 *
 * @param exact has a part for each column of the assessment, unless it was not graded
 * @param mistakes the exercises or cases that it got wrong
 * @param reason the main reason for lost marks, in one line
 * @param details the whole report
 * @param detailsForStudent the report without the teacher's cases and paths
 */
public record Mark(
    GradingStatus status,
    Score exact,
    List<String> mistakes,
    String reason,
    String details,
    String detailsForStudent) {
  /** The folders of an absolute path, unless they are the same on every machine. */
  private static final Pattern PRIVATE_FOLDERS =
      Pattern.compile("(?<![\\w./*])/(?!(?:usr/)?(?:bin|lib|include)/)(?:[^\\s/'\"`:;]+/)+");

  private static final String FROM_MAKE = "make.*Error \\d+";
  private static final String ERROR =
      "(?i).*(?:error|undefined|not found|no such|no rule|petitc ended).*";

  /** Only a graded submission scores more than 0. */
  public enum GradingStatus {
    GRADED,
    BAD_ARCHIVE,
    DID_NOT_BUILD,
    DID_NOT_RUN,
    TIMED_OUT,
    NEEDS_CHOICE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The reason is the report's first line, and a tool's first error or else its last words. */
  static Mark zero(GradingStatus status, String details) {
    String reason = details.lines().findFirst().orElse("");
    List<String> log =
        details.lines().skip(1).filter(it -> !it.isBlank() && !it.matches(FROM_MAKE)).toList();
    if (!log.isEmpty()
        && (status == GradingStatus.DID_NOT_BUILD || status == GradingStatus.DID_NOT_RUN)) {
      String last = log.get(log.size() - 1);
      reason +=
          "; " + log.stream().filter(it -> it.matches(ERROR)).findFirst().orElse(last).strip();
    }
    return new Mark(status, Score.ZERO, List.of(), reason, details, withoutPaths(details));
  }

  static String withoutPaths(String text) {
    return PRIVATE_FOLDERS.matcher(text).replaceAll(".../");
  }

  Mark withStudentsReport(String text) {
    return new Mark(status, exact, mistakes, reason, details, text);
  }

  /** False while the teacher has to choose. */
  boolean hasScore() {
    return status != GradingStatus.NEEDS_CHOICE;
  }

  /** From 0 to 100. */
  int score() {
    return exact.percent();
  }

  boolean isGraded() {
    return status == GradingStatus.GRADED;
  }

  /** The percentage in a column. It is empty if the mark was made with other columns. */
  String column(String name) {
    return exact.parts().stream()
        .filter(it -> it.name().equals(name))
        .findFirst()
        .map(it -> "" + it.percent())
        .orElse(isGraded() || !hasScore() ? "" : "0");
  }

  /** This mark, with a paragraph at the top of its report. */
  Mark introducedBy(String text) {
    String paragraph = Printable.lines(text) + "\n";
    return new Mark(
        status,
        exact,
        mistakes,
        reason,
        paragraph + details,
        withoutPaths(paragraph) + detailsForStudent);
  }
}
