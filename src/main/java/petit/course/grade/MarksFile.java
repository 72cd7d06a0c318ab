package petit.course.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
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
    return sheet.hasMark(submission, earlier);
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
    Set<String> names = rows.stream().map(it -> it.get(0)).collect(Collectors.toSet());
    byte[] old = original;
    if (old != null
        && (hasOtherColumns || earlier.stream().anyMatch(it -> !names.contains(it.get(0))))) {
      String copy = name + ".old";
      for (int number = 2; new File(copy).exists(); number++) {
        copy = name + ".old" + number;
      }
      new Destination(copy, console).write(out -> out.write(old));
      original = null;
      console.showProgress("");
      console.warn(
          "the earlier "
              + name
              + (hasOtherColumns ? " has other columns" : " has rows that are not in this class")
              + ", so it is kept as "
              + copy);
    }
    new Destination(name, console)
        .write((name.equals(Inputs.STANDARD) ? "" : Sheet.BYTE_ORDER_MARK) + sheet.text(rows));
  }
}
