package petit.course.grade;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.files.Destination;

/** A CSV file that may have been through a spreadsheet. Lines above the headings are skipped. */
record CsvTable(char separator, List<String> header, List<Line> lines) {
  /** Without it at the start of a file, Excel misreads accents. */
  static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', ':', '|');

  /** Control characters, and those that change the direction of text. */
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

  /** A row below the headings, with a cell for each of them. */
  record Line(long number, List<String> cells) {
    String get(int column) {
      return cells.get(column);
    }
  }

  /** Returns null if no line has the headings. */
  static @Nullable CsvTable read(String file, Predicate<List<String>> isHeader) throws IOException {
    String text;
    try {
      text = Files.readString(Destination.path(file)).replaceFirst("^" + BYTE_ORDER_MARK, "");
    } catch (CharacterCodingException e) {
      throw new IOException(
          "it is not in UTF-8; in your spreadsheet, use Save As and choose \"CSV UTF-8\"", e);
    }
    for (char separator : SEPARATORS) {
      CsvTable table = parse(text, separator, isHeader);
      if (table != null) {
        return table;
      }
    }
    return null;
  }

  private static @Nullable CsvTable parse(
      String text, char separator, Predicate<List<String>> isHeader) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrim(true)
            .setTrailingData(true)
            .get();
    CsvTable table = null;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      long number = 1;
      for (CSVRecord row : parser) {
        if (table == null && isHeader.test(row.toList())) {
          table = new CsvTable(separator, row.toList(), new ArrayList<>());
        } else if (table != null && !row.stream().allMatch(String::isEmpty)) {
          table.add(number, row.toList());
        }
        number = parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      // Before the headings, this only means that the quotation marks do not fit this separator.
      if (table != null) {
        throw new IOException(
            "it is not valid CSV: " + requireNonNull(e.getCause()).getMessage(), e);
      }
    }
    return table;
  }

  /** A spreadsheet may add or drop empty cells at the end of a line. */
  private void add(long number, List<String> cells) throws IOException {
    if (cells.stream().skip(header.size()).anyMatch(it -> !it.isEmpty())) {
      throw new IOException(
          "line %s has %s cells, but there are %s headings"
              .formatted(number, cells.size(), header.size()));
    }
    lines.add(
        new Line(
            number,
            IntStream.range(0, header.size())
                .mapToObj(i -> i < cells.size() ? cells.get(i) : "")
                .toList()));
  }

  /** The columns whose headings match a regular expression, in any case. */
  List<Integer> columns(String heading) {
    return IntStream.range(0, header.size())
        .filter(i -> header.get(i).matches("(?iu)" + heading))
        .boxed()
        .toList();
  }

  /** Where a column of another header is in this table, or -1. Headings may repeat. */
  int find(List<String> otherHeader, int column) {
    String heading = otherHeader.get(column);
    return IntStream.range(0, header.size())
        .filter(i -> Grade.isSame(header.get(i), heading))
        .skip(Collections.frequency(otherHeader.subList(0, column), heading))
        .findFirst()
        .orElse(-1);
  }

  /** The text of a file, in which each cell stays text in a spreadsheet and on a terminal. */
  static String text(List<List<String>> rows, char separator) {
    CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
    return rows.stream()
        .map(
            cells ->
                format.format(cells.stream().map(it -> guarded(it, separator)).toArray())
                    + format.getRecordSeparator())
        .collect(joining());
  }

  /**
   * An apostrophe keeps a spreadsheet from running a text as a formula. The spreadsheet may also
   * split the text at another separator than ours. Moodle writes "-" where there is no date.
   */
  private static String guarded(String cell, char separator) {
    return cell.equals("-") || Grade.number(cell) != null
        ? cell
        : printable(cell)
            .replaceAll("(^|" + (separator == ',' ? ";" : "[,;]") + ")(?=[\\s\"]*[-=+@])", "$1'");
  }

  /** A form of a cell that is the same before it is written and after it is read back. */
  static String unguarded(String cell) {
    return Normalizer.normalize(
        printable(cell).replaceAll("'(?=[\\s\"]*[-=+@])", "").strip(), Normalizer.Form.NFC);
  }

  private static String printable(String cell) {
    return UNSAFE.matcher(cell).replaceAll(it -> Printable.text(it.group()));
  }
}
