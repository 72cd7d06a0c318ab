package petit.course.grade;

import static java.util.Objects.requireNonNullElse;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.intake.Submission;

/**
 * The marks in petitc's own columns. They are whole numbers, because a spreadsheet may read a
 * decimal number differently in each language, or as a date. Only the column of {@code --out-of}
 * has decimals.
 */
record MarkSheet(List<String> columns, List<Submission> submissions, GradebookOptions options)
    implements Sheet {
  @Override
  public char separator() {
    return requireNonNullElse(options.separator(), ',');
  }

  @Override
  public List<String> header() {
    List<String> header = new ArrayList<>(List.of("submission", "status", "score"));
    columns.forEach(column -> header.add(cell(column)));
    if (options.outOf() != null) {
      header.add("grade");
    }
    return header;
  }

  @Override
  public List<List<String>> rows(List<MarkRow> marks, List<List<String>> earlier) {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    earlier.forEach(row -> rows.put(row.get(0), row));
    for (MarkRow row : marks) {
      rowNames(row.name()).forEach(name -> rows.put(cell(name), cells(name, row.mark())));
    }
    return rows.values().stream()
        .sorted(
            Comparator.comparing(
                row -> row.get(0).replaceFirst("^'(?=[\\s\"]*[-=+@])", ""),
                Collator.getInstance(Locale.ROOT)))
        .toList();
  }

  private List<String> cells(String name, Mark mark) {
    List<String> cells =
        new ArrayList<>(List.of(cell(name), mark.status().toString(), "" + mark.score()));
    IntStream.range(0, columns.size()).forEach(i -> cells.add("" + mark.column(i)));
    if (options.outOf() != null) {
      // Where Excel needs a semicolon, the comma is the decimal sign.
      String grade = mark.exact().outOf(options.outOf()).toPlainString();
      cells.add(separator() == ';' ? grade.replace('.', ',') : grade);
    }
    return cells;
  }

  /** The student numbers in a team's name with {@code --per-student}, or else the name itself. */
  private List<String> rowNames(String team) {
    List<String> numbers = options.perStudent() ? Submission.studentsIn(team) : List.of();
    return numbers.isEmpty()
        ? List.of(team)
        : numbers.stream().map(it -> isInTwoTeams(it) ? it + " (" + team + ")" : it).toList();
  }

  private boolean isInTwoTeams(String number) {
    String digits = number.replaceAll("\\D", "");
    return submissions.stream().filter(it -> it.name().contains(digits)).count() > 1;
  }

  @Override
  public Optional<String> markIn(Submission submission, List<List<String>> rows) {
    String name = cell(rowNames(submission.name()).get(0));
    return rows.stream()
        .filter(row -> row.get(0).equals(name))
        .map(row -> row.get(header().indexOf("score")))
        .findFirst();
  }

  @Override
  public List<String> review(List<MarkRow> marks) {
    List<String> lines = new ArrayList<>();
    for (MarkRow row : options.perStudent() ? marks : List.<MarkRow>of()) {
      if (Submission.studentsIn(row.name()).isEmpty()) {
        lines.add(row.name() + ": has no student number in its name, so it has one row");
      }
      Submission.studentsIn(row.name()).stream()
          .filter(this::isInTwoTeams)
          .forEach(it -> lines.add(row.name() + ": " + it + " is in another team too"));
    }
    return lines.stream().map(Printable::text).toList();
  }

  private String cell(String name) {
    return Sheet.guarded(Printable.text(name), separator());
  }
}
