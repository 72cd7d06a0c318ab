package petit.course.tutorials.answer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.source.Position;
import petit.course.judge.Fault;
import petit.course.judge.Problem;

/** What is wrong with the line and column that a compiler gives for an error. */
final class Misplacement {
  /** By how much every line, or every column, is wrong. */
  private enum Shift {
    TOO_SMALL,
    TOO_LARGE;

    static Shift of(int shift) {
      return shift < 0 ? TOO_SMALL : TOO_LARGE;
    }

    @Override
    public String toString() {
      return this == TOO_SMALL ? "1 too small" : "1 too large";
    }
  }

  private Misplacement() {}

  /** Returns null if one of the messages names one of the places. */
  static @Nullable Fault of(
      List<ErrorLocation> places, List<CompilerMessage> messages, CompilerHabits habits) {
    List<Position> given = messages.stream().flatMap(it -> it.positions().stream()).toList();
    int lines = habits.lineShift();
    int columns = habits.columnShift();
    if (fit(given, places, 0, 0)) {
      return null;
    } else if (fit(given, places, lines, 0)) {
      return Problem.LINE_SHIFTED.of(Shift.of(lines));
    } else if (fit(given, places, 0, columns)) {
      return Problem.COLUMN_SHIFTED.of(Shift.of(columns));
    } else if (fit(given, places, lines, columns)) {
      return Problem.BOTH_SHIFTED.of(Shift.of(lines), Shift.of(columns));
    }
    boolean hasColumn = given.stream().anyMatch(it -> it.column() != CompilerMessage.NO_COLUMN);
    List<ErrorLocation> wholeLines =
        places.stream().map(it -> ErrorLocation.onLine(it.line())).toList();
    if (!hasColumn && messages.stream().noneMatch(CompilerMessage::hasPosition)) {
      return Problem.NO_POSITION.of();
    } else if (!fit(given, wholeLines, 0, 0) && !fit(given, wholeLines, lines, 0)) {
      return Problem.WRONG_LINE.of();
    }
    return hasColumn ? Problem.WRONG_COLUMN.of() : Problem.NO_COLUMN.of();
  }

  /** Whether a position is right, once so many lines and columns are taken off. */
  private static boolean fit(
      List<Position> given, List<ErrorLocation> places, int lines, int columns) {
    return given.stream()
        .map(
            it ->
                new Position(
                    it.line() - lines, it.column() < 0 ? it.column() : it.column() - columns))
        .anyMatch(position -> places.stream().anyMatch(it -> it.contains(position)));
  }
}
