package petit.editor.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Function;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;

/**
 * Finds tokens, comments and functions by their offset. A function body with a syntax error has no
 * tree, so the editor features use these tokens there.
 */
public final class TokenIndex {
  private final Source source;
  private final List<CheckedFunction> functions;

  /** The tokens that the parser sees, without comments and spaces. */
  private final List<Token> tokens = new ArrayList<>();

  private final List<Token> comments = new ArrayList<>();

  TokenIndex(Source source, List<CheckedFunction> functions) {
    this.source = source;
    this.functions = functions;
    for (Token token : TokenReader.all(source)) {
      if (token.kind() != TokenKind.UNUSUAL_SPACE) {
        (token.kind().isSkipped() ? comments : tokens).add(token);
      }
    }
  }

  /** The token with this index, or an {@code END} token if the index is out of range. */
  Token token(int index) {
    return index >= 0 && index < tokens.size()
        ? tokens.get(index)
        : new Token(TokenKind.END, index < 0 ? 0 : source.text().length(), "");
  }

  /** The index of the last token that starts before the offset, or -1. */
  int before(int offset) {
    return before(tokens, offset);
  }

  private static int before(List<Token> tokens, int offset) {
    return countBefore(tokens, Token::start, offset) - 1;
  }

  /** How many items of a sorted list start before the offset, by binary search. */
  private static <T> int countBefore(List<T> items, ToIntFunction<T> start, int offset) {
    int low = 0;
    for (int high = items.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (start.applyAsInt(items.get(middle)) < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The index of the name that the cursor is in or touches, or -1. */
  int nameAt(int offset) {
    for (int index : new int[] {before(offset + 1), before(offset)}) {
      if (token(index).kind() == TokenKind.IDENTIFIER && offset <= token(index).end()) {
        return index;
      }
    }
    return -1;
  }

  /** Whether the name with this index is followed by {@code (}. If not, it names a variable. */
  boolean isFunctionName(int index) {
    return token(index + 1).kind() == TokenKind.OPEN;
  }

  boolean isInComment(int offset) {
    int index = before(comments, offset);
    return index >= 0
        && (offset < comments.get(index).end()
            || comments.get(index).kind() == TokenKind.OPEN_COMMENT);
  }

  /** The last function that starts at or before the offset. */
  @Nullable CheckedFunction functionAbove(int offset) {
    int index = countFunctionsUpTo(offset);
    return index == 0 ? null : functions.get(index - 1);
  }

  @Nullable CheckedFunction functionAround(int offset) {
    CheckedFunction function = functionAbove(offset);
    return function != null && offset <= extent(function).end() ? function : null;
  }

  private int countFunctionsUpTo(int offset) {
    return countBefore(functions, it -> it.declaration().start(), offset + 1);
  }

  /**
   * The span from the function's name to its last token. A body with a syntax error continues up to
   * the next tokens that look like a function heading.
   */
  public Span extent(CheckedFunction function) {
    Function tree = function.declaration();
    int next = countFunctionsUpTo(tree.start());
    int limit =
        next < functions.size()
            ? functions.get(next).declaration().start()
            : source.text().length();
    int last = tree.isBroken() ? before(headingEnd(function)) : before(tree.body().end());
    while (token(last + 1).start() < limit
        && (tree.isBroken()
            ? !looksLikeHeading(last + 1)
            : token(last + 1).kind() == TokenKind.CLOSE)) {
      last++;
    }
    return new Span(tree.start(), token(last).end());
  }

  /**
   * A call may start a line too, but has no type after its {@code (} and no {@code =} after its
   * {@code )}.
   */
  private boolean looksLikeHeading(int index) {
    if (token(index).kind() != TokenKind.IDENTIFIER || !isFunctionName(index)) {
      return false;
    }
    int end = index + 2;
    while (!List.of(TokenKind.OPEN, TokenKind.CLOSE, TokenKind.END).contains(token(end).kind())) {
      end++;
    }
    return (token(end).kind() == TokenKind.CLOSE
            && token(end + 1).kind() == TokenKind.EQUALS
            && token(index - 1).kind() != TokenKind.IF)
        || (token(index + 2).kind().isType() && startsLineWithCall(index));
  }

  /** Whether this token is at the start of a line and begins {@code name(}. */
  boolean startsLineWithCall(int index) {
    return token(index).kind() == TokenKind.IDENTIFIER
        && isFunctionName(index)
        && source.startsLine(token(index).start());
  }

  /** The offset just after the {@code )} that closes the parameter list. */
  public int headingEnd(CheckedFunction function) {
    int close = before(function.declaration().start()) + 1;
    while (token(close).kind() != TokenKind.CLOSE) {
      close++;
    }
    return token(close).end();
  }

  /** The comments just above a function, with no blank line between. The span may be empty. */
  Span commentAbove(CheckedFunction function) {
    int name = function.declaration().start();
    int previous = before(name) < 0 ? -1 : token(before(name)).end();
    int start = name;
    int below = name;
    for (int index = before(comments, name); index >= 0; index--) {
      Token comment = comments.get(index);
      if (comment.start() < previous || line(below) - line(comment.end()) > 1) {
        break;
      }
      below = comment.start();
      // A comment that starts on the same line as earlier text belongs to that text.
      int earlier = Math.max(previous, index > 0 ? comments.get(index - 1).end() : -1);
      start = earlier < 0 || line(earlier) < line(below) ? below : start;
    }
    return new Span(start, name);
  }

  /** The function with its comments: those above it, and any that end its last line. */
  Span withComments(CheckedFunction function) {
    int end = extent(function).end();
    int next = token(before(end) + 1).start();
    for (int index = before(comments, end) + 1; index < comments.size(); index++) {
      Token comment = comments.get(index);
      if (line(comment.start()) > line(end)
          || comment.start() > next
          || comment.kind() != TokenKind.COMMENT) {
        break;
      }
      end = comment.end();
    }
    return new Span(commentAbove(function).start(), end);
  }

  private int line(int offset) {
    return source.position(offset).line();
  }
}
