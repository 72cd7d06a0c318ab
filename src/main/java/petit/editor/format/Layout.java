package petit.editor.format;

import java.util.List;

/**
 * Text, with the places where it may be broken into lines. The idea is Wadler's: a {@link Group}
 * stays on one line if it fits, and otherwise every break directly inside it is taken.
 */
sealed interface Layout {
  /** The width of what can never be on one line. */
  int UNBOUNDED = 1 << 20;

  Layout NOTHING = new Text("");
  Layout SPACE = new Text(" ");

  /** A space, or a new line. */
  Layout LINE = new Break(1);

  /** Nothing, or a new line. */
  Layout SOFT_LINE = new Break(0);

  /** Always a new line, so no group around it fits. */
  Layout NEW_LINE = new Break(UNBOUNDED);

  /** How many columns it takes on one line. */
  int width();

  /** Written as it is. Only a comment can have several lines. */
  record Text(String text) implements Layout {
    @Override
    public int width() {
      return firstLine() < text.length() ? UNBOUNDED : text.codePointCount(0, text.length());
    }

    /** The length of its first line. */
    int firstLine() {
      int end = 0;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      return end;
    }
  }

  record Break(int width) implements Layout {}

  /** Parts in a row, whose new lines start {@code indent} columns further in. */
  record Row(List<Layout> parts, int indent, int width) implements Layout {}

  record Group(Layout inside, int width) implements Layout {}

  static Layout row(Layout... parts) {
    return row(List.of(parts), 0);
  }

  static Layout row(List<Layout> parts, int indent) {
    int width = 0;
    for (Layout part : parts) {
      width = Math.min(width + Math.min(part.width(), UNBOUNDED), UNBOUNDED);
    }
    return new Row(parts, indent, width);
  }

  static Layout indented(Layout... parts) {
    return row(List.of(parts), 2);
  }

  static Layout group(Layout... parts) {
    Layout inside = row(parts);
    return new Group(inside, inside.width());
  }
}
