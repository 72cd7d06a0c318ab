package petit.editor.format;

import java.util.List;

/**
 * Text, with the places where it may be broken into lines. This follows Wadler's pretty printer: a
 * group stays on one line if it fits. Otherwise, every break directly inside it becomes a new line.
 */
sealed interface Layout {
  /** The width of a layout that cannot be on one line. */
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

  /** Text that is printed unchanged. It may have several lines, as a comment does. */
  record Text(String text) implements Layout {
    @Override
    public int width() {
      boolean hasLineEnd = text.contains("\n") || text.contains("\r");
      return hasLineEnd ? UNBOUNDED : text.codePointCount(0, text.length());
    }
  }

  record Break(int width) implements Layout {}

  /**
   * Parts that follow each other.
   *
   * @param indent the extra indentation of the lines that start inside it
   * @param isGroup whether it decides by itself to stay on one line or to break
   */
  record Block(List<Layout> parts, int indent, int width, boolean isGroup) implements Layout {}

  static Layout row(Layout... parts) {
    return row(List.of(parts), 0);
  }

  static Layout row(List<Layout> parts, int indent) {
    return block(parts, indent, false);
  }

  static Layout indented(Layout... parts) {
    return row(List.of(parts), 2);
  }

  static Layout group(Layout... parts) {
    return block(List.of(parts), 0, true);
  }

  private static Layout block(List<Layout> parts, int indent, boolean isGroup) {
    long width = parts.stream().mapToLong(Layout::width).sum();
    return new Block(parts, indent, (int) Math.min(width, UNBOUNDED), isGroup);
  }
}
