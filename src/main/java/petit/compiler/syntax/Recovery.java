package petit.compiler.syntax;

import java.util.List;
import petit.compiler.source.Source;

/**
 * Finds where to go on after an error: at the next function.
 *
 * <p>Nothing separates functions, and the next one may be broken too. So {@code name(} is taken to
 * start one when it shows two of three signs: it begins a line, a type comes next, and the first
 * {@code )} has {@code =} behind it.
 */
final class Recovery {
  private Recovery() {}

  /** The offset of the next function, or -1. Lexical errors on the way are reported. */
  static int nextFunction(Source source, SyntaxError error, LexicalErrors lexical) {
    Tokens tokens = new Tokens(source, searchStart(error));
    Token previous = new Token(TokenKind.END, 0, "");
    int candidate = -1;
    int signs = 0;
    for (Token token = tokens.next(); token.kind() != TokenKind.END; token = tokens.next()) {
      TokenKind kind = token.kind();
      if (lexical.isIgnored(token)) {
        continue;
      }
      lexical.report(token);
      if (kind.isSkipped()) {
        continue;
      }
      if (previous.kind() == TokenKind.CLOSE) {
        if (candidate >= 0 && kind == TokenKind.EQUALS && signs == 1) {
          return candidate;
        }
        candidate = -1;
      } else if (kind == TokenKind.OPEN) {
        candidate = previous.kind() == TokenKind.IDENTIFIER ? previous.start() : -1;
        signs = source.startsLine(previous.start()) ? 1 : 0;
      } else if (candidate >= 0 && previous.kind() == TokenKind.OPEN && kind.isType()) {
        if (++signs == 2) {
          return candidate;
        }
      }
      previous = token;
    }
    return -1;
  }

  /**
   * After an unfinished function, as in {@code 1 + g(integer n) = n}, the parser has taken the next
   * one's name for a call. The search then starts at that name, and likewise at the first half of a
   * {@code //} or {@code --}.
   */
  private static int searchStart(SyntaxError error) {
    List<Token> before = error.before();
    int last = before.size() - 1;
    if (last >= 1 && error.found().kind().isType() && before.get(last).kind() == TokenKind.OPEN) {
      return before.get(last - 1).start();
    }
    boolean doubled = last >= 0 && before.get(last).text().matches("[-/]");
    return doubled ? before.get(last).start() : error.found().start();
  }
}
