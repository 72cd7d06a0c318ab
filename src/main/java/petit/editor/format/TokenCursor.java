package petit.editor.format;

import static petit.editor.format.Layout.NEW_LINE;
import static petit.editor.format.Layout.NOTHING;
import static petit.editor.format.Layout.SPACE;
import static petit.editor.format.Layout.row;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.source.Source;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;
import petit.editor.format.Layout.Text;

/**
 * Returns a program's tokens in order, and the gaps between them with their comments.
 *
 * <p>A comment stays between the same two tokens. If it ended a line, or was alone on its line,
 * that stays true. Any other comment moves with the token after it. So formatting the result again
 * changes nothing.
 */
final class TokenCursor {
  /** A comment, and the number of line ends before it. */
  private record Comment(Token token, int lineEnds) {}

  private final Source source;
  private final String text;
  private final TokenReader tokens;

  private Token next = new Token(TokenKind.END, 0, "");

  /** The end of the last token that was consumed. */
  private int consumedEnd;

  /** The comments before the next token that are on earlier lines. */
  private final List<Comment> above = new ArrayList<>();

  /** The comments before the next token that are on its line. */
  private final List<Comment> beside = new ArrayList<>();

  /** The number of line ends between {@code above} and the line of the next token. */
  private int lineEnds;

  private String lineEnd = "";

  TokenCursor(Source source) {
    this.source = source;
    text = source.text();
    tokens = new TokenReader(source);
    advance();
  }

  Token peek() {
    return next;
  }

  /** Consumes the next token. The caller must first take the gap before it. */
  Layout token() {
    Layout token = new Text(next.text());
    advance();
    return token;
  }

  /** Where the next token starts, with the comments before it on its line. */
  int nextStart() {
    return (beside.isEmpty() ? next : beside.get(0).token()).start();
  }

  /** The original text from an offset to the last consumed token. It stays in the same column. */
  Layout unchangedFrom(int start) {
    String before = text.substring(source.lineAround(start).start(), start);
    return new Text(before.replaceAll("[^\\t]", " ") + text.substring(start, consumedEnd));
  }

  /** Whether a comment ends a line before the next token. */
  boolean mustBreak() {
    return !above.isEmpty();
  }

  /** The gap before the next token: {@code space}, plus any comments. */
  Layout gap(Layout space) {
    if (above.isEmpty() && beside.isEmpty()) {
      return space;
    }
    Layout spaced = space.equals(NOTHING) ? SPACE : space;
    Layout gap = row(trailing(above), mustBreak() ? NEW_LINE : spaced, leadingComments());
    return space instanceof Text ? Layout.indented(gap) : gap;
  }

  /** The comments before a {@code )} or a comma. They stay with the text before them. */
  Layout lastComments() {
    List<Comment> all = new ArrayList<>(above);
    for (Comment comment : beside) {
      all.add(
          all.size() == above.size() && mustBreak() ? new Comment(comment.token(), 1) : comment);
    }
    return trailing(all);
  }

  /**
   * The gap before a function or the end of the file. Several blank lines become one, and two
   * functions always have a blank line between them.
   */
  Layout gapBetweenFunctions(boolean first) {
    boolean last = next.kind() == TokenKind.END;
    List<Comment> comments = new ArrayList<>(above);
    comments.addAll(last ? beside : List.of());
    boolean needsBlank =
        !first && !last && lineEnds < 2 && comments.stream().allMatch(it -> it.lineEnds() < 2);
    List<Layout> parts = new ArrayList<>();
    for (Comment comment : comments) {
      boolean opensFile = first && parts.isEmpty();
      boolean startsLine = comment.lineEnds() > 0;
      parts.add(opensFile || !startsLine ? NOTHING : lines(needsBlank ? 2 : comment.lineEnds()));
      parts.add(new Text((opensFile || startsLine ? "" : " ") + comment.token().text()));
      needsBlank &= !startsLine;
      if (comment.token().kind() == TokenKind.OPEN_COMMENT) {
        return row(parts, 0); // A line end would become part of the comment.
      }
    }
    if (!first || !parts.isEmpty()) {
      parts.add(lines(last ? 1 : needsBlank ? 2 : lineEnds));
    }
    return row(parts, 0);
  }

  /** The first line end between tokens. Call this after all tokens have been consumed. */
  String lineEnd() {
    return !lineEnd.isEmpty() ? lineEnd : text.contains("\r\n") ? "\r\n" : "\n";
  }

  private static Layout lines(int count) {
    return count > 1 ? row(NEW_LINE, NEW_LINE) : NEW_LINE;
  }

  private static Layout trailing(List<Comment> comments) {
    List<Layout> parts = new ArrayList<>();
    for (Comment comment : comments) {
      String text = comment.token().text();
      parts.add(comment.lineEnds() > 0 ? row(NEW_LINE, new Text(text)) : new Text(" " + text));
    }
    return row(parts, 0);
  }

  /** The comments on the next token's line, before it. */
  Layout leadingComments() {
    return row(beside.stream().<Layout>map(it -> new Text(it.token().text() + " ")).toList(), 0);
  }

  private void advance() {
    above.clear();
    beside.clear();
    lineEnds = 0;
    consumedEnd = next.end();
    int end = consumedEnd;
    int passed = 0;
    do {
      next = tokens.next();
      passed += countLineEnds(end, next.kind() == TokenKind.END ? text.length() : next.start());
      end = next.end();
      if (next.kind() != TokenKind.UNUSUAL_SPACE) {
        if (passed > 0) {
          above.addAll(beside);
          beside.clear();
          lineEnds = passed;
        }
        if (next.kind().isSkipped()) {
          beside.add(new Comment(next, passed));
        }
        passed = 0;
      }
    } while (next.kind().isSkipped());
  }

  private int countLineEnds(int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      boolean pair = text.startsWith("\r\n", at);
      if (lineEnd.isEmpty() && (c == '\r' || c == '\n')) {
        lineEnd = pair ? "\r\n" : String.valueOf(c);
      }
      count += c == '\n' || (c == '\r' && !pair) ? 1 : 0;
    }
    return count;
  }
}
