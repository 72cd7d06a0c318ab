package petit.course.compare.answer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.source.Position;
import petit.course.compare.answer.Fault.FaultKind;

/** What is wrong with the line and column that a compiler gives for an error. */
record Misplacement(FaultKind kind, String headline) {
  /** Returns null if one of the messages names one of the places. */
  static @Nullable Misplacement of(
      List<ErrorLocation> places, List<CompilerMessage> messages, CompilerHabits habits) {
    List<Position> given = messages.stream().flatMap(it -> it.positions().stream()).toList();
    int lines = habits.lineShift();
    int columns = habits.columnShift();
    if (fit(given, places, 0, 0)) {
      return null;
    } else if (fit(given, places, lines, 0)) {
      return new Misplacement(FaultKind.SHIFTED, "an error's line is " + offBy(lines));
    } else if (fit(given, places, 0, columns)) {
      return new Misplacement(FaultKind.SHIFTED, "an error's column is " + offBy(columns));
    } else if (fit(given, places, lines, columns)) {
      String both = "an error's line is " + offBy(lines) + ", and its column is " + offBy(columns);
      return new Misplacement(FaultKind.SHIFTED, both);
    }
    boolean hasColumn = given.stream().anyMatch(it -> it.column() != CompilerMessage.NO_COLUMN);
    List<ErrorLocation> wholeLines =
        places.stream().map(it -> ErrorLocation.onLine(it.line())).toList();
    String headline;
    if (!hasColumn && messages.stream().noneMatch(CompilerMessage::hasPosition)) {
      headline = "an error has no line and column";
    } else if (!fit(given, wholeLines, 0, 0) && !fit(given, wholeLines, lines, 0)) {
      headline = "an error's line is wrong";
    } else {
      headline = hasColumn ? "an error's column is wrong" : "an error has no column";
    }
    return new Misplacement(FaultKind.MISPLACED, headline);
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

  private static String offBy(int shift) {
    return shift < 0 ? "1 too small" : "1 too large";
  }
}
