package petit.editor.server;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import petit.compiler.diagnostic.Edit;
import petit.compiler.source.Span;

/**
 * The edits that turn a text into its formatted form. No edit touches an unchanged line, so the
 * editor keeps its bookmarks, folds and breakpoints.
 *
 * <p>A general diff takes quadratic time when most lines change. But formatting changes only white
 * space, so two lines can only match if they have the same number of visible characters before
 * them. One pass over both texts finds those pairs.
 */
final class LineDiff {
  private static final Pattern AFTER_LINE_END = Pattern.compile("(?<=\n)|(?<=\r)(?!\n)");

  private LineDiff() {}

  static List<Edit> edits(String original, String formatted) {
    List<Edit> edits = new ArrayList<>();
    Cursor before = new Cursor(original);
    Cursor after = new Cursor(formatted);
    while (!before.atEnd() || !after.atEnd()) {
      if (before.matches(after)) {
        before.advance();
        after.advance();
        continue;
      }
      int start = before.offset;
      int newStart = after.offset;
      while (!before.matches(after)) {
        (before.isBehind(after) ? before : after).advance();
      }
      String removed = original.substring(start, before.offset);
      String added = formatted.substring(newStart, after.offset);
      // If the last line end stays, the edit stops before it and does not reach the next line.
      int kept = lineEnd(removed).equals(lineEnd(added)) ? lineEnd(added).length() : 0;
      edits.add(
          new Edit(
              new Span(start, before.offset - kept), added.substring(0, added.length() - kept)));
    }
    return edits;
  }

  private static String lineEnd(String text) {
    return text.endsWith("\r\n")
        ? "\r\n"
        : text.endsWith("\n") ? "\n" : text.endsWith("\r") ? "\r" : "";
  }

  /** The start of a line in one of the two texts. */
  private static final class Cursor {
    private final String[] lines;
    private int index;
    private int offset;
    private long visibleBefore;

    Cursor(String text) {
      lines = AFTER_LINE_END.split(text, 0);
    }

    boolean atEnd() {
      return index == lines.length;
    }

    /** The line with its line end, or the empty string at the end of the text. */
    String line() {
      return atEnd() ? "" : lines[index];
    }

    boolean matches(Cursor other) {
      return (atEnd() && other.atEnd())
          || (visibleBefore == other.visibleBefore && line().equals(other.line()));
    }

    /** Whether to advance this cursor. On a tie, skip a blank line: the other may still match. */
    boolean isBehind(Cursor other) {
      if (atEnd() || other.atEnd()) {
        return other.atEnd();
      }
      return visibleBefore == other.visibleBefore
          ? line().chars().noneMatch(Cursor::isVisible)
          : visibleBefore < other.visibleBefore;
    }

    void advance() {
      visibleBefore += line().chars().filter(Cursor::isVisible).count();
      offset += line().length();
      index++;
    }

    /** Only ASCII counts, because the formatter also replaces Unicode's spaces. */
    private static boolean isVisible(int c) {
      return '!' <= c && c <= '~';
    }
  }
}
