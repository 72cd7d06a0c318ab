package petit.course.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.intake.Submission;
import petit.files.Destination;
import petit.files.Inputs;
import petit.host.Console;
import petit.host.Failure;

/**
 * The CSV file of the marks, which may still hold those of an earlier run. None of them is lost.
 */
final class MarksFile {
  private final String name;
  private final Sheet sheet;
  private final Console console;

  /** The earlier file, until a copy of it has been made; or null. */
  private byte @Nullable [] original;

  private List<List<String>> earlier = List.of();
  private boolean hasOtherColumns;

  MarksFile(String name, Sheet sheet, Console console) {
    this.name = name;
    this.sheet = sheet;
    this.console = console;
    if (!Destination.isStream(name) && new File(name).length() > 0) {
      try {
        original = Files.readAllBytes(Destination.path(name));
      } catch (IOException e) {
        throw Failure.of("cannot read the earlier marks in " + name, e);
      }
      List<List<String>> rows = rowsIn(original);
      hasOtherColumns =
          rows.isEmpty()
              || !rows.get(0).equals(sheet.header())
              || rows.stream().anyMatch(it -> it.size() != sheet.header().size());
      earlier = hasOtherColumns ? List.of() : rows.subList(1, rows.size());
    }
  }

  /** A file that is not CSV in UTF-8 has no rows. */
  private List<List<String>> rowsIn(byte[] bytes) {
    try {
      return Sheet.parse(
              UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), sheet.separator())
          .stream()
          .map(CSVRecord::toList)
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  boolean hasOtherColumns() {
    return hasOtherColumns;
  }

  boolean hasEarlierMark(Submission submission) {
    return sheet.markIn(submission, earlier).isPresent();
  }

  /** A line for the teacher, if the new mark is lower than the one in the earlier file. */
  Optional<String> decrease(Submission submission, MarkRow row) {
    String old = sheet.markIn(submission, earlier).orElse("");
    String now = sheet.markIn(submission, sheet.rows(List.of(row), List.of())).orElse("");
    String line =
        "%s: goes down from %s in the earlier run to %s"
            .formatted(Printable.text(row.name()), old, now);
    return Worksheet.isLower(now, old) ? Optional.of(line) : Optional.empty();
  }

  /** Writes the new marks, and the earlier rows that have no new mark. */
  void writeSoFar(List<MarkRow> marks) {
    write(sheet.rows(marks, earlier));
  }

  /** Writes the marks of the whole class, and no other rows. */
  void writeComplete(List<MarkRow> marks) {
    write(sheet.rows(marks, List.of()));
  }

  private void write(List<List<String>> rows) {
    byte[] old = original;
    if (old != null
        && (hasOtherColumns || !earlier.stream().allMatch(it -> hasPlaceFor(it, rows)))) {
      String copy = name + ".old";
      for (int number = 2; new File(copy).exists(); number++) {
        copy = name + ".old" + number;
      }
      new Destination(copy, console).write(out -> out.write(old));
      original = null;
      console.showProgress("");
      String why = hasOtherColumns ? "other columns" : "rows or cells that this run does not write";
      console.warn("the earlier " + name + " has " + why + ", so it is kept as " + copy);
    }
    new Destination(name, console)
        .write((name.equals(Inputs.STANDARD) ? "" : Sheet.BYTE_ORDER_MARK) + sheet.text(rows));
  }

  /** Whether there is a row of the same name, which empties none of this one's cells. */
  private static boolean hasPlaceFor(List<String> old, List<List<String>> rows) {
    return rows.stream()
        .filter(row -> row.get(0).equals(old.get(0)))
        .anyMatch(
            row ->
                IntStream.range(0, old.size())
                    .allMatch(i -> old.get(i).isEmpty() || !row.get(i).isEmpty()));
  }
}
