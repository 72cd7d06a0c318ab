package petit.course.grade;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.CsvTable.Line;
import petit.course.grade.Grade.Scale;
import petit.course.grade.intake.Submission;
import petit.host.Failure;

/** A copy of Moodle's offline grading worksheet, with the grades filled in. */
final class Worksheet implements Sheet {
  /**
   * What Moodle writes under "Grade can be changed" for a locked grade, in its common languages.
   */
  private static final String NO =
      "(?iu)no|não|non|nein|nee|nej|nei|nie|ne|ei|nem|nu|hayır|нет|ні|όχι";

  private static final String CAN_BE_CHANGED =
      "Grade can be changed|.*nota pode ser (?:alterada|modificada)";

  /** Moodle's download has no HTML in the comments, so uploading that column would damage them. */
  private static final String COMMENTS = ".*(?:feedback|[ck]omm?ent|retroalim|комм?ент).*";

  private final WorksheetTable sheet;
  private final char separator;
  private final List<Submission> submissions;

  /** The columns of the download that the copy has. */
  private final List<Integer> kept;

  /** The submission of each person who has one. */
  private final Map<Line, Submission> matches = new HashMap<>();

  /** {@code chosen} is the separator for the copy, or null to keep the worksheet's. */
  Worksheet(WorksheetTable sheet, @Nullable Character chosen, List<Submission> submissions) {
    this.sheet = sheet;
    this.separator = chosen == null ? sheet.table().separator() : chosen;
    this.submissions = submissions;
    List<Integer> comments = sheet.table().columns(COMMENTS);
    kept =
        IntStream.range(0, sheet.table().header().size())
            .boxed()
            .filter(it -> !comments.contains(it))
            .toList();
    Participants participants = new Participants(sheet, submissions);
    for (Line person : sheet.table().lines()) {
      participants.submissionOf(person).ifPresent(it -> matches.put(person, it));
    }
    if (matches.isEmpty()) {
      throw Failure.usage(
          "nobody in the worksheet has a submission in this class; are both from the same assignment?\nThe first submission is %s, and the first row is %s."
              .formatted(
                  Printable.quote(submissions.get(0).name()),
                  Printable.quote(sheet.nameOf(sheet.table().lines().get(0)))));
    }
  }

  @Override
  public char separator() {
    return separator;
  }

  @Override
  public List<String> header() {
    return kept.stream().map(sheet.table().header()::get).toList();
  }

  @Override
  public int labelColumn() {
    return kept.indexOf(sheet.identifier());
  }

  @Override
  public List<Row> rows(Map<String, Mark> marks) {
    List<Row> rows = new ArrayList<>();
    for (Line person : sheet.table().lines()) {
      String id = matches.containsKey(person) ? matches.get(person).id() : "";
      String maximum = person.get(sheet.maximum());
      Scale scale =
          new Scale(requireNonNull(Grade.number(maximum)), 2, maximum.contains(",") ? ',' : '.');
      rows.add(
          new Row(
              keyOf(person),
              id,
              sheet.nameOf(person),
              kept.stream().map(person::get).toList(),
              List.of(Grade.of(marks.get(id), kept.indexOf(sheet.grade()), scale)),
              person.get(sheet.grade())));
    }
    return rows;
  }

  private String keyOf(Line person) {
    return "participant/" + sheet.numberOf(person);
  }

  /** Moodle takes no other rows, so this one has no cells. It may be in a later download. */
  @Override
  public Row extraRow(Row earlier) {
    return new Row(
        earlier.key(),
        earlier.submission(),
        earlier.name(),
        List.of(),
        earlier.grades(),
        earlier.inMoodle());
  }

  @Override
  public List<String> review(List<FinalRow> rows, Map<String, Mark> marks) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < sheet.table().lines().size(); i++) {
      Line person = sheet.table().lines().get(i);
      review(person, rows.get(i).grade().text())
          .forEach(it -> lines.add(sheet.nameOf(person) + ": " + it));
    }
    for (Submission submission : submissions) {
      Mark mark = marks.get(submission.id());
      if (!matches.containsValue(submission)) {
        lines.add(
            submission.name()
                + ": has a submission, but no row of the worksheet is clearly theirs"
                + (mark == null || !mark.hasScore() ? "" : "; the score is " + mark.score()));
      }
    }
    return lines;
  }

  private List<String> review(Line person, String grade) {
    List<String> lines = new ArrayList<>();
    if (!matches.containsKey(person)) {
      lines.add(
          "is in the worksheet, but has no submission (" + person.get(sheet.identifier()) + ")");
    }
    String old = person.get(sheet.grade());
    if (!grade.isEmpty() && !Grade.isSame(grade, old)) {
      if (isLocked(person)) {
        lines.add(
            "Moodle has locked the grade"
                + (old.isEmpty() ? "" : " " + old)
                + ", and will skip the new one, "
                + grade);
      } else if (!old.isEmpty()) {
        lines.add("the grade in Moodle will change from " + old + " to " + grade);
      }
    }
    return lines;
  }

  /** In Moodle's order, that column follows the maximum, perhaps after the state of a workflow. */
  private boolean isLocked(Line person) {
    List<Integer> named = sheet.table().columns(CAN_BE_CHANGED);
    Stream<String> cells =
        named.isEmpty()
            ? person.cells().stream().skip(sheet.maximum() + 1L).limit(2)
            : named.stream().map(person::get);
    return cells.anyMatch(it -> it.matches(NO));
  }
}
