package petit.editor.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import petit.editor.format.Layout.Break;
import petit.editor.format.Layout.Group;
import petit.editor.format.Layout.Row;
import petit.editor.format.Layout.Text;

/** Decides which breaks of a {@link Layout} to take, in one pass from left to right. */
final class PrettyPrinter {
  private static final int WIDTH = 100;

  /** Without a bound, the text would grow with the square of an expression's depth. */
  private static final int DEEPEST_INDENT = 60;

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
    } else if (item.layout() instanceof Group group) {
      boolean flat = item.flat() || fits(WIDTH - column - group.width());
      stack.push(new Pending(group.inside(), item.indent(), flat));
    } else if (item.layout() instanceof Row row) {
      int indent = Math.min(item.indent() + row.indent(), DEEPEST_INDENT);
      for (int i = row.parts().size() - 1; i >= 0; i--) {
        stack.push(new Pending(row.parts().get(i), indent, item.flat()));
      }
    }
  }

  private void write(String text) {
    out.append(text);
    int lastLine = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    column = (lastLine > 0 ? 0 : column) + text.codePointCount(lastLine, text.length());
  }

  /** Whether what waits, up to its first break, fits in the room. A comment may stick out. */
  private boolean fits(int room) {
    Iterator<Pending> rest = stack.iterator();
    Deque<Iterator<Layout>> open = new ArrayDeque<>();
    while (room >= 0) {
      while (!open.isEmpty() && !open.element().hasNext()) {
        open.pop();
      }
      if (open.isEmpty() && !rest.hasNext()) {
        return true;
      }
      Layout next = open.isEmpty() ? rest.next().layout() : open.element().next();
      if (next instanceof Break || (next instanceof Text text && text.text().startsWith(" /*"))) {
        return true;
      } else if (next instanceof Text text) {
        room -= text.width();
      } else {
        open.push(
            (next instanceof Row row ? row.parts() : List.of(((Group) next).inside())).iterator());
      }
    }
    return false;
  }
}
