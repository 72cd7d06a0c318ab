package petit.course.grade;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.CsvTable.Line;

/**
 * The CSV as petitc last wrote it. Whatever differs in the file now, the teacher has typed.
 *
 * @param label the column that tells the rows apart
 */
record WrittenSheet(String assessment, List<String> header, int label, List<FinalRow> rows) {
  /** Whether a line has the headings of the label and of the grades: all of them, or the first. */
  boolean isHeader(List<String> cells, boolean needsAll) {
    return cells.contains(header.get(label))
        && anyRow().grades().stream()
            .limit(needsAll ? header.size() : 1)
            .allMatch(it -> cells.contains(header.get(it.column())));
  }

  /** The first row is never an extra one, so its grades are in this header's columns. */
  private Row anyRow() {
    return rows.get(0).row();
  }

  /** The rows with the grades that the file has now, and the rows that the teacher has added. */
  List<FinalRow> withEditsIn(CsvTable file) throws IOException {
    Map<String, Line> lines = linesByLabel(file);
    List<FinalRow> edited = new ArrayList<>();
    for (FinalRow row : rows) {
      Line line = lines.remove(labelOf(row));
      if (line != null) {
        edited.add(row.withEdits(column -> cell(file, line, column)));
      } else if (!row.row().isAddedByHand() || row.cells().isEmpty()) {
        edited.add(row);
      }
    }
    List<Grade> blanks = anyRow().grades().stream().map(it -> it.withText("")).toList();
    lines.forEach(
        (name, line) ->
            edited.add(
                new FinalRow(new Row(name, "", name, List.of(), blanks, ""))
                    .withEdits(column -> cell(file, line, column))));
    return edited;
  }

  /** Whether the teacher has typed something that is not a grade, such as a column of notes. */
  boolean hasOtherEditsIn(CsvTable file) {
    Map<String, List<String>> written = new HashMap<>();
    rows.forEach(row -> written.put(labelOf(row), row.cells()));
    for (Line line : file.lines()) {
      List<String> others = new ArrayList<>(line.cells());
      List<String> own = written.getOrDefault(labelIn(file, line), List.of());
      for (int i = 0; i < header.size(); i++) {
        int column = file.find(header, i);
        if (column >= 0
            && (i == label
                || isGrade(i)
                || (i < own.size() && Grade.isSame(own.get(i), line.get(column))))) {
          others.set(column, "");
        }
      }
      if (others.stream().anyMatch(it -> !it.isEmpty())) {
        return true;
      }
    }
    return false;
  }

  private boolean isGrade(int column) {
    return anyRow().grades().stream().anyMatch(it -> it.column() == column);
  }

  private Map<String, Line> linesByLabel(CsvTable file) throws IOException {
    Map<String, Line> lines = new LinkedHashMap<>();
    for (Line line : file.lines()) {
      String name = labelIn(file, line);
      Line other = name.isEmpty() ? null : lines.put(name, line);
      if (other != null && !other.cells().equals(line.cells())) {
        throw new IOException(
            "lines %s and %s are both for %s; remove one"
                .formatted(other.number(), line.number(), Printable.quote(name)));
      }
    }
    return lines;
  }

  private String labelOf(FinalRow row) {
    List<String> cells = row.row().cells();
    return cells.isEmpty() ? "" : CsvTable.unguarded(cells.get(label));
  }

  private String labelIn(CsvTable file, Line line) {
    return CsvTable.unguarded(line.get(file.find(header, label)));
  }

  private @Nullable String cell(CsvTable file, Line line, int column) {
    int found = file.find(header, column);
    return found < 0 ? null : line.get(found);
  }
}
