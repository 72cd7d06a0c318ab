package petit.course.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row together with what the teacher has set in it. The teacher's grade always wins.
 *
 * @param byTeacher at most one for each scale
 * @param isFromMoodle whether the teacher set it in Moodle, and not in the CSV
 * @param written the grades that were written in this row, and that Moodle may have got from it.
 *     The worksheet does not say who set a grade, so this is the only way to know.
 */
record FinalRow(Row row, List<Grade> byTeacher, boolean isFromMoodle, List<String> written) {
  FinalRow(Row row) {
    this(row, List.of(), false, List.of());
  }

  boolean isSetByTeacher() {
    return !byTeacher.isEmpty();
  }

  /** The grade that counts. */
  Grade grade() {
    return overruled(row.grade());
  }

  private Grade overruled(Grade own) {
    return Stream.concat(byTeacher.stream().filter(own::hasScaleOf), byTeacher.stream())
        .findFirst()
        .map(it -> own.withText(it.on(own)))
        .orElse(own);
  }

  /** The cells to write. There are none if the row has no place in the file, or only a name. */
  List<String> cells() {
    if (row.cells().isEmpty()) {
      return List.of();
    }
    List<String> cells = new ArrayList<>(row.cells());
    row.grades().forEach(own -> cells.set(own.column(), overruled(own).text()));
    return cells.stream().filter(it -> !it.isEmpty()).count() > 1 ? cells : List.of();
  }

  /**
   * Takes in what the teacher has typed in the CSV. An emptied cell gives the row back to petitc.
   *
   * @param found gives the cell that the file now has in a column, or null if the column is gone
   */
  FinalRow withEdits(IntFunction<@Nullable String> found) {
    List<Grade> edits = new ArrayList<>();
    for (Grade own : row.grades()) {
      String cell = found.apply(own.column());
      if (cell != null && !Grade.isSame(cell, overruled(own).text())) {
        edits.add(own.withText(cell));
      }
    }
    if (edits.isEmpty()) {
      return this;
    }
    return new FinalRow(
        row, edits.stream().filter(it -> !it.text().isEmpty()).toList(), false, written);
  }

  /** Whether a newer download has a grade that did not come from this row. */
  boolean wasChangedInMoodle(Row next) {
    return !next.inMoodle().isEmpty()
        && !Grade.isSame(next.inMoodle(), row.inMoodle())
        && lastWritten(next) < 0;
  }

  /**
   * The same person's row in a new run, with what the teacher has set so far, here or in Moodle.
   */
  FinalRow continuedBy(Row next) {
    String now = next.inMoodle();
    if (wasChangedInMoodle(next)) {
      return new FinalRow(next, List.of(next.grade().withText(now)), true, List.of());
    } else if (!next.key().equals(row.key()) || Grade.isSame(now, row.inMoodle())) {
      return in(next);
    } else if (now.isEmpty()) {
      return isFromMoodle ? new FinalRow(next, List.of(), false, written) : in(next);
    }
    // Moodle has got this grade. If an older one comes back there later, the teacher has set it.
    return new FinalRow(
        next, byTeacher, isFromMoodle, written.subList(lastWritten(next), written.size()));
  }

  /** Where the grade in Moodle is among the written ones, or -1. */
  private int lastWritten(Row next) {
    return IntStream.range(0, written.size())
        .filter(
            i ->
                Grade.isSame(written.get(i), next.inMoodle())
                    || Grade.isSame(
                        next.grade().scale().asMoodleShows(written.get(i)), next.inMoodle()))
        .max()
        .orElse(-1);
  }

  FinalRow in(Row other) {
    return new FinalRow(other, byTeacher, isFromMoodle, written);
  }

  FinalRow afterWriting() {
    String text = grade().text();
    Stream<String> others = written.stream().filter(it -> !Grade.isSame(it, text));
    return text.isEmpty()
        ? this
        : new FinalRow(
            row, byTeacher, isFromMoodle, Stream.concat(others, Stream.of(text)).toList());
  }
}
