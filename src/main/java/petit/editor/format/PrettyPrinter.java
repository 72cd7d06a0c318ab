package petit.editor.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import petit.editor.format.Layout.Block;
import petit.editor.format.Layout.Break;
import petit.editor.format.Layout.Text;

/** Decides which breaks of a {@link Layout} become new lines, in one pass from left to right. */
final class PrettyPrinter {
  private static final int WIDTH = 100;

  /** Without a bound, the text would grow with the square of an expression's depth. */
  private static final int MAX_INDENT = 60;

  private record Pending(Layout layout, int indent, boolean flat) {}

  private final Deque<Pending> stack = new ArrayDeque<>();
  private final StringBuilder out = new StringBuilder();
  private final String lineEnd;
  private int column;

  private PrettyPrinter(String lineEnd) {
    this.lineEnd = lineEnd;
  }

  static String print(Layout layout, String lineEnd) {
    PrettyPrinter printer = new PrettyPrinter(lineEnd);
    printer.stack.push(new Pending(layout, 0, false));
    while (!printer.stack.isEmpty()) {
      printer.print(printer.stack.pop());
    }
    return printer.out.toString();
  }

  private void print(Pending item) {
    if (item.layout() instanceof Text text) {
      write(text.text());
    } else if (item.layout() instanceof Break gap) {
      write(item.flat() ? " ".repeat(gap.width()) : lineEnd + " ".repeat(item.indent()));
    } else if (item.layout() instanceof Block block) {
      boolean flat = item.flat() || (block.isGroup() && fits(WIDTH - column - block.width()));
      int indent = Math.min(item.indent() + block.indent(), MAX_INDENT);
      for (int i = block.parts().size() - 1; i >= 0; i--) {
        stack.push(new Pending(block.parts().get(i), indent, flat));
      }
    }
  }

  private void write(String text) {
    out.append(text);
    int lastLine = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    column = (lastLine > 0 ? 0 : column) + text.codePointCount(lastLine, text.length());
  }

  /** Whether the pending text fits, up to its first break. A comment may go past the margin. */
  private boolean fits(int columnsLeft) {
    Deque<Iterator<Layout>> open = new ArrayDeque<>();
    open.push(stack.stream().map(Pending::layout).iterator());
    while (columnsLeft >= 0 && !open.isEmpty()) {
      Layout next = open.element().hasNext() ? open.element().next() : null;
      if (next == null) {
        open.pop();
      } else if (next instanceof Block block) {
        open.push(block.parts().iterator());
      } else if (next instanceof Text text && !text.text().startsWith(" /*")) {
        columnsLeft -= text.width();
      } else {
        return true;
      }
    }
    return columnsLeft >= 0;
  }
}
