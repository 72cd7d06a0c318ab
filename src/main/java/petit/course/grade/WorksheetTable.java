package petit.course.grade;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import petit.compiler.diagnostic.Printable;
import petit.files.Destination;
import petit.host.Failure;

/**
 * The cells of Moodle's offline grading worksheet. Its headings are in the teacher's language, but
 * its columns are always in the same order.
 *
 * @param maximum the index of the column with the maximum grade
 */
record WorksheetTable(char separator, List<String> header, List<List<String>> people, int maximum) {
  static final String NUMBER = "\\d{1,9}(?:[.,]\\d+)?";

  /** Reads a worksheet's file, or ends the command. */
  static WorksheetTable open(String file) {
    try {
      return read(Files.readString(Destination.path(file)));
    } catch (CharacterCodingException e) {
      throw Failure.environment(
          "cannot read the worksheet "
              + file
              + ": it is not in UTF-8; download it from Moodle again");
    } catch (IOException e) {
      throw Failure.of("cannot read the worksheet " + file, e);
    }
  }

  /** If the text is not a worksheet, the exception names the line. */
  private static WorksheetTable read(String text) throws IOException {
    char separator = separatorOf(text);
    List<CSVRecord> records =
        Sheet.parse(text, separator).stream()
            .filter(row -> !row.stream().allMatch(String::isBlank))
            .toList();
    if (records.size() < 2) {
      throw new IOException("it is not a table with a heading and a row for each student");
    }
    int width = commonest(records.stream().map(CSVRecord::size).toList());
    if (records.get(0).stream().filter(it -> !it.isBlank()).count() < Math.min(width, 3)
        && width > 2) {
      throw new IOException("line 1 does not have the headings; remove any title above them");
    }
    for (CSVRecord row : records) {
      if (row.size() != width) {
        throw new IOException(
            "line %s has %s cells, and most lines have %s"
                .formatted(lineOf(row, text), row.size(), width));
      }
    }
    List<String> header = records.get(0).toList();
    List<CSVRecord> people = records.subList(1, records.size());
    int maximum = findMaximum(header, people);
    for (CSVRecord row : people) {
      if (!row.get(maximum).matches(NUMBER)) {
        throw new IOException(
            "line %s has %s as its maximum grade, which is not a number"
                .formatted(lineOf(row, text), Printable.quote(row.get(maximum))));
      }
    }
    return new WorksheetTable(
        separator, header, people.stream().map(CSVRecord::toList).toList(), maximum);
  }

  /** Of the four that Moodle knows, the one that gives most lines the most cells. */
  private static char separatorOf(String text) {
    char best = ',';
    int widest = 0;
    for (char separator : ",;\t:".toCharArray()) {
      try {
        List<Integer> sizes = Sheet.parse(text, separator).stream().map(CSVRecord::size).toList();
        int width = sizes.isEmpty() ? 0 : commonest(sizes);
        best = width > widest ? separator : best;
        widest = Math.max(width, widest);
      } catch (IOException e) {
        // The quotation marks do not fit this separator.
      }
    }
    return best;
  }

  /**
   * In an unknown language, it is the first column in which most rows have the same number, after a
   * column of grades. A later one may be the number of an attempt.
   */
  private static int findMaximum(List<String> header, List<CSVRecord> people) throws IOException {
    IntPredicate isSameNumber =
        index -> {
          List<String> cells = people.stream().map(it -> it.get(index)).toList();
          String usual = commonest(cells);
          return usual.matches(NUMBER) && 2 * Collections.frequency(cells, usual) > cells.size();
        };
    IntPredicate hasGrades =
        index ->
            2 * people.stream().filter(it -> it.get(index).matches("|" + NUMBER)).count()
                >= people.size();
    int found = column(header, "Maximum grade|Nota máxima");
    for (int i = 2; found < 0 && i < header.size(); i++) {
      // If everyone has the same grade, that column looks like the maximum too.
      boolean isGrade = i + 1 < header.size() && isSameNumber.test(i + 1);
      found = isSameNumber.test(i) && hasGrades.test(i - 1) && !isGrade ? i : -1;
    }
    if (column(header, "Scale|Escala") >= 0) {
      throw new IOException("it has a column for a scale; the assignment must use points");
    } else if (found < 2) {
      throw new IOException(
          "it has no column \"Maximum Grade\", and none with the same number in each row");
    }
    return found;
  }

  /** The index of the column whose heading matches, or -1. */
  static int column(List<String> header, String heading) {
    return IntStream.range(0, header.size())
        .filter(i -> header.get(i).matches("(?iu)" + heading))
        .findFirst()
        .orElse(-1);
  }

  /** Of two that are equally common, it takes the later. */
  private static <T> T commonest(List<T> values) {
    Map<T, Integer> counts = new HashMap<>();
    T best = values.get(0);
    for (T value : values) {
      best = counts.merge(value, 1, Integer::sum) >= counts.getOrDefault(best, 0) ? value : best;
    }
    return best;
  }

  private static long lineOf(CSVRecord row, String text) {
    String rest = text.replaceFirst("^" + Sheet.BYTE_ORDER_MARK, "");
    int start = (int) row.getCharacterPosition();
    long emptyLines = rest.substring(start).lines().takeWhile(String::isEmpty).count();
    return (rest.substring(0, start) + ".").lines().count() + emptyLines;
  }
}
