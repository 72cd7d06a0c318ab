package petit.compiler.syntax;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import petit.compiler.source.Source;
import petit.compiler.source.Span;

/** Reads a source's tokens from JFlex's lexer, one at a time, comments and mistakes included. */
public final class TokenReader {
  /** Many tokens have only one character. Their texts are made once. */
  private static final String[] ASCII = ascii();

  private final Lexer lexer;
  private final int start;

  public TokenReader(Source source) {
    this(source, source.whole());
  }

  /** Reads a part of the text as if there were no more. */
  public TokenReader(Source source, Span part) {
    try {
      lexer = new Lexer(source.reader(part));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    start = part.start();
  }

  /** Every token of the source, without the final {@link TokenKind#END}. */
  public static List<Token> all(Source source) {
    List<Token> all = new ArrayList<>();
    TokenReader tokens = new TokenReader(source);
    for (Token token = tokens.next(); token.kind() != TokenKind.END; token = tokens.next()) {
      all.add(token);
    }
    return all;
  }

  /** The next token. The last is {@link TokenKind#END}. */
  public Token next() {
    try {
      TokenKind kind = lexer.next();
      String text = kind.spelling().isEmpty() ? text() : kind.spelling();
      return new Token(kind, start + lexer.offset(), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String text() {
    boolean isShort = lexer.yylength() == 1 && lexer.yycharat(0) < ASCII.length;
    return isShort ? ASCII[lexer.yycharat(0)] : lexer.yytext();
  }

  private static String[] ascii() {
    String[] texts = new String[128];
    for (char c = 0; c < texts.length; c++) {
      texts[c] = String.valueOf(c);
    }
    return texts;
  }

  /** The next token that is not a comment or a space. */
  public Token nextForGrammar() {
    Token token = next();
    while (token.kind().isSkipped()) {
      token = next();
    }
    return token;
  }
}
