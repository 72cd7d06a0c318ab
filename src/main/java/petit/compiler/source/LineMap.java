package petit.compiler.source;

import java.util.Arrays;

/** Turns offsets into lines and columns, in logarithmic time however long the line. */
final class LineMap {
  private final String text;
  private final Offsets lineStarts = new Offsets();

  /** The second halves of surrogate pairs, which take an offset but no column. */
  private final Offsets halves = new Offsets();

  LineMap(String text) {
    this.text = text;
    lineStarts.add(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (endsLine(c) && !text.startsWith("\r\n", i)) {
        lineStarts.add(i + 1);
      } else if (Character.isHighSurrogate(c) && text.codePointAt(i) != c) {
        halves.add(i + 1);
      }
    }
  }

  static boolean endsLine(char c) {
    return c == '\n' || c == '\r';
  }

  Position position(int offset) {
    int line = lineStarts.countUpTo(offset);
    int start = lineStarts.values[line - 1];
    int skipped = halves.countUpTo(offset) - halves.countUpTo(start);
    return new Position(line, offset - start - skipped + 1);
  }

  Span lineAround(int offset) {
    int line = lineStarts.countUpTo(offset);
    int start = lineStarts.values[line - 1];
    int end = line < lineStarts.size ? lineStarts.values[line] : text.length();
    while (end > start && endsLine(text.charAt(end - 1))) {
      end--;
    }
    return new Span(start, end);
  }

  /** A growing list of rising offsets. */
  private static final class Offsets {
    int[] values = new int[64];
    int size;

    void add(int offset) {
      if (size == values.length) {
        values = Arrays.copyOf(values, size + size / 2);
      }
      values[size++] = offset;
    }

    int countUpTo(int offset) {
      int index = Arrays.binarySearch(values, 0, size, offset);
      return index >= 0 ? index + 1 : -index - 1;
    }
  }
}
