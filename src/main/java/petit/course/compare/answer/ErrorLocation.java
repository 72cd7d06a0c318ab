package petit.course.compare.answer;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import petit.compiler.source.Position;
import petit.compiler.source.Source;
import petit.compiler.source.Span;

/** Where a message may say that an error is: a line, and a range of columns. */
record ErrorLocation(int line, int firstColumn, int lastColumn) {
  /** The line is enough. */
  static ErrorLocation onLine(int line) {
    return new ErrorLocation(line, CompilerMessage.NO_COLUMN, Integer.MAX_VALUE);
  }

  /** Any column will do, but there has to be one. */
  static ErrorLocation anywhereOn(int line) {
    return new ErrorLocation(line, 0, Integer.MAX_VALUE);
  }

  /** Within a token, or just past it: a parser sees an error once the lexer has moved on. */
  static ErrorLocation around(Source source, Span token) {
    Position start = source.position(token.start());
    return new ErrorLocation(
        start.line(), start.column(), start.column() + token.end() - token.start());
  }

  /** At a character. A tab before it may be one column or several, or reach a tab stop. */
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

  ErrorLocation extendLeft(int columns) {
    return new ErrorLocation(line, firstColumn - columns, lastColumn);
  }

  boolean contains(Position position) {
    return position.line() == line
        && firstColumn <= position.column()
        && position.column() <= lastColumn;
  }
}
