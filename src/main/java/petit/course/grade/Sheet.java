package petit.course.grade;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import petit.course.grade.intake.Submission;

/** A CSV file that holds the marks. */
public interface Sheet {
  /** Without it at the start of a file, Excel misreads accents. */
  String BYTE_ORDER_MARK = "\uFEFF";

  char separator();

  List<String> header();

  /**
   * The rows below the header.
   *
   * @param earlier the rows of an earlier run with the same header. They stay where there is no new
   *     mark.
   */
  List<List<String>> rows(List<MarkRow> marks, List<List<String>> earlier);

  /** The cell in which those rows have the submission's score or grade. */
  Optional<String> markIn(Submission submission, List<List<String>> rows);

  /** What the teacher should look at by hand, a line for each thing. */
  List<String> review(List<MarkRow> marks);

  default String text(List<List<String>> rows) {
    CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator()).get();
    return Stream.concat(Stream.of(header()), rows.stream())
        .map(cells -> format.format(cells.toArray()) + format.getRecordSeparator())
        .collect(joining());
  }

  static List<CSVRecord> parse(String text, char separator) throws IOException {
    try (CSVParser parser =
        CSVParser.parse(
            text.replaceFirst("^" + BYTE_ORDER_MARK, ""),
            CSVFormat.DEFAULT.builder().setDelimiter(separator).get())) {
      return parser.getRecords();
    } catch (UncheckedIOException e) {
      throw new IOException("it is not valid CSV: " + requireNonNull(e.getCause()).getMessage(), e);
    }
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
