package petit.course.tutorials.answer;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import petit.compiler.source.Position;
import petit.compiler.source.Source;
import petit.compiler.source.Span;

/** The positions that we accept for an error: a line, and a range of columns. */
public record ErrorLocation(int line, int firstColumn, int lastColumn) {
  /** The message must name this line. It does not need a column. */
  public static ErrorLocation onLine(int line) {
    return new ErrorLocation(line, CompilerMessage.NO_COLUMN, Integer.MAX_VALUE);
  }

  /** The message must name this line and some column. */
  public static ErrorLocation anywhereOn(int line) {
    return new ErrorLocation(line, 0, Integer.MAX_VALUE);
  }

  /**
   * Inside a token or just after it, because the lexer has already moved on when a parser finds an
   * error.
   */
  public static ErrorLocation around(Source source, Span token) {
    Position start = source.position(token.start());
    return new ErrorLocation(
        start.line(), start.column(), start.column() + token.end() - token.start());
  }

  /**
   * Exactly at a character. A tab before it may count as 1, 2, 4 or 8 columns, or move to the next
   * tab stop.
   */
  static List<ErrorLocation> at(Source source, int offset) {
    int line = source.position(offset).line();
    String before = source.text().substring(source.lineAround(offset).start(), offset);
    return Stream.of(1, 2, 4, 8)
        .flatMapToInt(tab -> IntStream.of(width(before, tab, false), width(before, tab, true)))
        .distinct()
        .mapToObj(width -> new ErrorLocation(line, width + 1, width + 1))
        .toList();
  }

  private static int width(String text, int tab, boolean stops) {
    return text.codePoints()
        .reduce(0, (width, c) -> width + (c != '\t' ? 1 : stops ? tab - width % tab : tab));
  }

  public ErrorLocation extendLeft(int columns) {
    return new ErrorLocation(line, firstColumn - columns, lastColumn);
  }

  boolean contains(Position position) {
    return position.line() == line
        && firstColumn <= position.column()
        && position.column() <= lastColumn;
  }
}
