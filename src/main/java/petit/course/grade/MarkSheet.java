package petit.course.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import petit.compiler.diagnostic.Printable;

/**
 * The marks in petitc's own columns. They are whole numbers, because a spreadsheet may read a
 * decimal number differently in each language, or as a date.
 */
public record MarkSheet(List<String> columns, char separator) implements Sheet {
  @Override
  public String text(List<MarkRow> rows) {
    List<Object> header = new ArrayList<>(List.of("submission", "status", "score"));
    columns.forEach(column -> header.add(cell(column)));
    StringBuilder text = new StringBuilder(Sheet.line(header, separator));
    for (MarkRow row : rows) {
      List<Object> cells =
          new ArrayList<>(List.of(cell(row.name()), row.mark().status(), row.mark().score()));
      IntStream.range(0, columns.size()).forEach(i -> cells.add(row.mark().column(i)));
      text.append(Sheet.line(cells, separator));
    }
    return text.toString();
  }

  private String cell(String name) {
    return Sheet.guarded(Printable.text(name), separator);
  }
}
