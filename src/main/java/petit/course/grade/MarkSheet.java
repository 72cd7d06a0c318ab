package petit.course.grade;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import petit.compiler.diagnostic.Printable;
import petit.course.compare.exam.Feature;

/**
 * The marks as CSV. They are whole numbers, because a spreadsheet may read a decimal number
 * differently in each language, or as a date.
 */
public record MarkSheet(List<Feature> features) {
  /** Without it at the start of a file, Excel misreads accents. */
  public static final String BYTE_ORDER_MARK = "\uFEFF";

  public String header() {
    List<Object> cells = new ArrayList<>(List.of("submission", "status", "score"));
    cells.addAll(features);
    return line(cells);
  }

  public String row(Mark mark) {
    List<Object> cells =
        new ArrayList<>(List.of(text(mark.submission()), mark.status(), mark.score()));
    features.forEach(feature -> cells.add(mark.percent(feature)));
    return line(cells);
  }

  /** An apostrophe keeps a spreadsheet from running a name as a formula. */
  private static String text(String name) {
    return Printable.text(name).replaceAll("(^|;)(?=[ \"]*[-=+@])", "$1'");
  }

  private static String line(List<Object> cells) {
    return CSVFormat.RFC4180.format(cells.toArray()) + CSVFormat.RFC4180.getRecordSeparator();
  }
}
