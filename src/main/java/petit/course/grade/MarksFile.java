package petit.course.grade;

import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.files.Destination;
import petit.files.Inputs;
import petit.host.Failure;

/** The CSV file. It is made from the marks, and from the grades that the teacher has set. */
final class MarksFile {
  private static final String RECORD = "csv";

  private final String name;
  private final Sheet sheet;
  private final String assessment;
  private final ResultsFolder folder;

  /** Null if petitc has no record of the file. */
  private final @Nullable WrittenSheet stored;

  /**
   * The rows of a new file.
   *
   * @param rows those of {@link Sheet#rows} in their order, and then the extra ones
   * @param changes a line for each grade that goes down or is no longer the teacher's
   * @param losesText whether the present file has something that the new one lacks
   */
  record Draft(List<FinalRow> rows, List<String> changes, boolean losesText) {}

  MarksFile(String name, Sheet sheet, String assessment, ResultsFolder folder) {
    this.name = name;
    this.sheet = sheet;
    this.assessment = assessment;
    this.folder = folder;
    stored = folder.read(RECORD, WrittenSheet.class);
  }

  boolean hasRecord() {
    return stored != null;
  }

  private boolean exists() {
    return !Destination.isStream(name) && new File(name).length() > 0;
  }

  /**
   * Reads the file as it is now, and works out the new rows.
   *
   * @param imported what a release without records has written in the file, or null if the file is
   *     for something else
   */
  Draft draft(Map<String, Mark> marks, @Nullable Map<String, Mark> imported) {
    WrittenSheet last =
        stored != null ? stored : recordOf(rowsOfOldFile(imported == null ? Map.of() : imported));
    List<FinalRow> edited = last.rows();
    boolean losesText = exists();
    try {
      if (exists() && (stored != null || imported != null)) {
        CsvTable file = CsvTable.read(name, cells -> last.isHeader(cells, stored != null));
        if (file == null) {
          throw new IOException(
              "it no longer has petitc's headings; put them back, or move the file away");
        }
        edited = last.withEditsIn(file);
        losesText =
            stored == null
                || last.hasOtherEditsIn(file)
                || !sheet.header().containsAll(last.header());
      }
    } catch (IOException e) {
      throw Failure.of("cannot read your grades in " + name, e);
    }
    if (!Result.isSameAssessment(last.assessment(), assessment)) {
      if (edited.stream().anyMatch(FinalRow::isSetByTeacher)) {
        throw Failure.usage(
            "%s has grades that you set for %s; write the marks of %s to another place"
                .formatted(name, last.assessment(), assessment));
      }
      return next(marks, List.of(), List.of(), exists());
    }
    return next(marks, last.rows(), edited, losesText);
  }

  /** It is not known which download that file was made from. */
  private List<FinalRow> rowsOfOldFile(Map<String, Mark> marks) {
    return sheet.rows(marks).stream()
        .map(
            it ->
                new FinalRow(
                        new Row(it.key(), it.submission(), it.name(), it.cells(), it.grades(), ""))
                    .afterWriting())
        .toList();
  }

  private Draft next(
      Map<String, Mark> marks, List<FinalRow> written, List<FinalRow> edited, boolean losesText) {
    List<Row> rows = sheet.rows(marks);
    Map<String, FinalRow> byKey = new HashMap<>();
    edited.forEach(it -> byKey.putIfAbsent(it.row().key(), it));
    Set<String> keys = rows.stream().map(Row::key).collect(toSet());
    List<FinalRow> gone = edited.stream().filter(it -> !keys.contains(it.row().key())).toList();
    List<FinalRow> unused = new ArrayList<>(gone);
    List<FinalRow> result = new ArrayList<>();
    List<String> changes = new ArrayList<>();
    boolean losesGrade = false;
    for (Row row : rows) {
      FinalRow before =
          Optional.ofNullable(byKey.get(row.key()))
              .or(
                  () ->
                      gone.stream()
                          .filter(it -> isSamePerson(it.row(), row, edited, rows))
                          .findFirst())
              .orElse(
                  new FinalRow(
                      new Row(
                          row.key(), "", "", List.of(), List.of(row.grade().withText("")), "")));
      unused.remove(before);
      refuseTwoGrades(before, row, written);
      FinalRow now = before.continuedBy(row);
      result.add(now);
      String old = before.grade().on(now.grade());
      String text = now.grade().text();
      if (before.isSetByTeacher()
          && !before.byTeacher().equals(now.byTeacher())
          && !Grade.isSame(old, text)) {
        changes.add(
            row.name()
                + ": your grade "
                + old
                + " is no longer kept, because the worksheet has changed");
        losesGrade = true;
      } else if (Grade.isLower(text, old) && !now.isSetByTeacher()) {
        changes.add(row.name() + ": goes down from " + old + " in the earlier run to " + text);
      } else if (stored == null && !old.isEmpty() && !Grade.isSame(old, text)) {
        changes.add(row.name() + ": changes from " + old + " in the imported file to " + text);
      }
    }
    for (FinalRow row : unused) {
      if (row.isSetByTeacher()) {
        result.add(row.in(sheet.extraRow(row.row())));
      } else if (!row.grade().text().isEmpty()) {
        changes.add(row.row().name() + ": had a mark in the earlier run, but has no row now");
        losesGrade = true;
      }
    }
    return new Draft(result, changes, exists() && (losesText || losesGrade));
  }

  /**
   * A row gets another key when {@code --worksheet} or {@code --per-student} is added or removed,
   * and when a student whom the teacher had added by hand hands in.
   */
  private static boolean isSamePerson(Row old, Row row, List<FinalRow> oldRows, List<Row> rows) {
    if (old.submission().isEmpty()) {
      return old.key().equals(row.name())
          && rows.stream().filter(it -> it.name().equals(row.name())).count() == 1;
    }
    boolean wasAlone =
        oldRows.stream().filter(it -> it.row().submission().equals(old.submission())).count() == 1;
    return old.submission().equals(row.submission())
        && (old.key().equals(old.submission()) || (wasAlone && row.key().equals(row.submission())));
  }

  private void refuseTwoGrades(FinalRow before, Row row, List<FinalRow> written) {
    String typed = before.grade().on(row.grade());
    if (before.isSetByTeacher()
        && before.wasChangedInMoodle(row)
        && !Grade.isSame(typed, row.inMoodle())
        && !written.contains(before)) {
      throw Failure.usage(
          Printable.text(
              "%s has %s in %s and %s in the worksheet, and petitc wrote neither; put the right grade in both"
                  .formatted(row.name(), typed, name, row.inMoodle())));
    }
  }

  void write(Draft draft) {
    if (draft.losesText()) {
      String copy = OldCopies.keep(name, name + ".old");
      folder
          .console()
          .warn(
              "the earlier "
                  + name
                  + " has rows or cells that this run does not write, so it is kept as "
                  + copy);
    }
    List<List<String>> lines = new ArrayList<>(List.of(sheet.header()));
    draft.rows().stream().map(FinalRow::cells).filter(it -> !it.isEmpty()).forEach(lines::add);
    String start = name.equals(Inputs.STANDARD) ? "" : CsvTable.BYTE_ORDER_MARK;
    new Destination(name, folder.console()).write(start + CsvTable.text(lines, sheet.separator()));
    folder.write(RECORD, recordOf(draft.rows().stream().map(FinalRow::afterWriting).toList()));
  }

  private WrittenSheet recordOf(List<FinalRow> rows) {
    return new WrittenSheet(assessment, sheet.header(), sheet.labelColumn(), rows);
  }
}
