package petit.course.grade;

import static java.util.Objects.requireNonNullElse;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.course.grade.Grade.Scale;
import petit.course.grade.intake.Submission;

/**
 * The marks in petitc's own columns. They are whole numbers, because a spreadsheet may read a
 * decimal number differently in each language, or as a date. Only the column of {@code --out-of}
 * has decimals.
 */
record MarkSheet(List<String> columns, List<Submission> submissions, GradebookOptions options)
    implements Sheet {
  static final List<String> FIRST_HEADINGS = List.of("submission", "status", "score");
  static final String LAST_HEADING = "grade";

  @Override
  public char separator() {
    return requireNonNullElse(options.separator(), ',');
  }

  @Override
  public List<String> header() {
    List<String> header = new ArrayList<>(FIRST_HEADINGS);
    header.addAll(columns);
    if (options.outOf() != null) {
      header.add(LAST_HEADING);
    }
    return header;
  }

  @Override
  public int labelColumn() {
    return 0;
  }

  @Override
  public List<Row> rows(Map<String, Mark> marks) {
    List<Row> rows = new ArrayList<>();
    for (Submission submission : submissions) {
      String id = submission.id();
      List<String> students = studentsOf(submission);
      if (students.isEmpty()) {
        rows.add(row(id, id, submission.name(), marks.get(id)));
      }
      for (String student : students) {
        String name = isInTwoTeams(student) ? student + " (" + submission.name() + ")" : student;
        rows.add(row(id + "/" + student, id, name, marks.get(id)));
      }
    }
    rows.sort(Comparator.comparing(Row::name, Collator.getInstance(Locale.ROOT)));
    return rows;
  }

  @Override
  public Row extraRow(Row earlier) {
    boolean isTaken = rows(Map.of()).stream().anyMatch(it -> it.name().equals(earlier.name()));
    return row(
        earlier.key(), earlier.submission(), earlier.name() + (isTaken ? " (earlier)" : ""), null);
  }

  private Row row(String key, String submission, String name, @Nullable Mark mark) {
    List<String> cells =
        new ArrayList<>(List.of(name, mark == null ? "" : mark.status().toString()));
    List<Grade> grades = new ArrayList<>(List.of(Grade.of(mark, cells.size(), Scale.PERCENT)));
    cells.add("");
    columns.forEach(column -> cells.add(mark == null ? "" : mark.column(column)));
    if (options.outOf() != null) {
      // Where Excel needs a semicolon, the comma is the decimal sign.
      grades.add(
          Grade.of(
              mark, cells.size(), new Scale(options.outOf(), 2, separator() == ';' ? ',' : '.')));
      cells.add("");
    }
    return new Row(key, submission, name, cells, grades, "");
  }

  private List<String> studentsOf(Submission team) {
    return options.perStudent() ? Submission.studentsIn(team.name()) : List.of();
  }

  private boolean isInTwoTeams(String number) {
    String digits = number.replaceAll("\\D", "");
    return submissions.stream().filter(it -> it.name().contains(digits)).count() > 1;
  }

  @Override
  public List<String> review(List<FinalRow> rows, Map<String, Mark> marks) {
    List<String> lines = new ArrayList<>();
    for (Submission team : options.perStudent() ? submissions : List.<Submission>of()) {
      if (studentsOf(team).isEmpty()) {
        lines.add(team.name() + ": has no student number in its name, so it has one row");
      }
      studentsOf(team).stream()
          .filter(this::isInTwoTeams)
          .forEach(it -> lines.add(team.name() + ": " + it + " is in another team too"));
    }
    return lines;
  }
}
