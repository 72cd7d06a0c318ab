package petit.view;

import petit.compiler.source.Source;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;
import petit.compiler.syntax.errors.LexicalErrors;
import petit.compiler.text.Output;

/** The lexer's output, as the course's first two tutorials print it. */
public final class TokenView {
  private TokenView() {}

  /** Prints one token per line. A lexical error is printed in place of its token. */
  public static void printTokens(Source source, Output out) {
    TokenReader tokens = new TokenReader(source);
    for (Token token = tokens.next(); token.kind() != TokenKind.END; token = tokens.next()) {
      printToken(token, source, out);
    }
  }

  public static void printToken(Token token, Source source, Output out) {
    if (token.kind().isError()) {
      LexicalErrors.describe(
          token, error -> out.line(ErrorFormat.TUTORIAL.render(error, source, false).strip()));
    } else if (!token.kind().isSkipped()) {
      out.line(label(token));
    }
  }

  /** How {@code -l} prints a token. */
  public static String label(Token token) {
    return switch (token.kind()) {
      case IDENTIFIER, NATURAL, DECIMAL -> token.kind().name() + "(" + token.text() + ")";
      case STRING -> "STRLIT(" + token.text() + ")";
      default -> token.kind().isKeyword() ? token.kind().name() : token.text();
    };
  }

  /** Prints the text of each comment on one line. */
  public static void printComments(Source source, Output out) {
    TokenReader tokens = new TokenReader(source);
    for (Token token = tokens.next(); token.kind() != TokenKind.END; token = tokens.next()) {
      if (token.kind() == TokenKind.COMMENT || token.kind() == TokenKind.OPEN_COMMENT) {
        int end = token.text().length() - (token.kind() == TokenKind.COMMENT ? 2 : 0);
        String text = token.text().substring(2, end);
        out.line(text.replace("\r\n", " ").replace('\r', ' ').replace('\n', ' '));
      }
    }
  }
}
