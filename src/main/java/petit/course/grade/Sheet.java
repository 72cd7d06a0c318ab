package petit.course.grade;

import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** A CSV file that holds the marks. */
public interface Sheet {
  /** Without it at the start of a file, Excel misreads accents. */
  String BYTE_ORDER_MARK = "\uFEFF";

  String text(List<MarkRow> rows);

  /** What the teacher should look at by hand, a line for each thing. */
  default List<String> review(List<MarkRow> rows) {
    return List.of();
  }

  /** One line of CSV. */
  static String line(List<?> cells, char separator) {
    CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
    return format.format(cells.toArray()) + format.getRecordSeparator();
  }

  /**
   * An apostrophe keeps a spreadsheet from running a text as a formula. The spreadsheet may also
   * split the text at another separator than ours.
   */
  static String guarded(String text, char separator) {
    return text.replaceAll(
        "(^|" + (separator == ',' ? ";" : "[,;]") + ")(?=[\\s\"]*[-=+@])", "$1'");
  }
}
