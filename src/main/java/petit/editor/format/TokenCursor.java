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
 * Hands out a program's tokens in order, and the gaps between them with their comments.
 *
 * <p>A comment stays between the same two tokens. One that ended a line still does, and one that
 * had a line to itself still has. Any other moves with the token after it. A second run therefore
 * sorts the comments as the first did.
 */
final class TokenCursor {
  /** A comment, and how many line ends stand before it. */
  private record Comment(Token token, int lineEnds) {}

  private final String text;
  private final TokenReader tokens;

  private Token next = new Token(TokenKind.END, 0, "");

  /** The comments before the next token that have a line end somewhere after them. */
  private final List<Comment> above = new ArrayList<>();

  /** Those on the next token's own line. */
  private final List<Comment> beside = new ArrayList<>();

  /** The line ends between the two. */
  private int lineEnds;

  private String lineEnd = "";

  TokenCursor(Source source) {
    text = source.text();
    tokens = new TokenReader(source);
    advance();
  }

  Token peek() {
    return next;
  }

  /** The next token. The gap before it has to have been taken. */
  Layout token() {
    Layout token = new Text(next.text());
    advance();
    return token;
  }

  /** Whether a comment ends a line before the next token. */
  boolean mustBreak() {
    return !above.isEmpty();
  }

  /** The gap before the next token, where the style wants {@code space}. */
  Layout gap(Layout space) {
    if (above.isEmpty() && beside.isEmpty()) {
      return space;
    }
    Layout spaced = space.equals(NOTHING) ? SPACE : space;
    Layout gap = row(trailing(above), mustBreak() ? NEW_LINE : spaced, leadingComments());
    return space instanceof Text ? Layout.indented(gap) : gap;
  }

  /** The comments before a {@code )} or a comma, which go with what comes before them. */
  Layout lastComments() {
    List<Comment> all = new ArrayList<>(above);
    for (Comment comment : beside) {
      all.add(
          all.size() == above.size() && mustBreak() ? new Comment(comment.token(), 1) : comment);
    }
    return trailing(all);
  }

  /** The gap before a function or the file's end. It keeps single blank lines, and has one. */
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
        return row(parts, 0); // A line end would become a part of it.
      }
    }
    if (!first || !parts.isEmpty()) {
      parts.add(lines(last ? 1 : needsBlank ? 2 : lineEnds));
    }
    parts.add(last ? NOTHING : leadingComments());
    return row(parts, 0);
  }

  /** The first line end between tokens. It is known once all have been taken. */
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
    int end = next.end();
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
