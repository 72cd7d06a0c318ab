package petit.compiler.syntax;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import petit.compiler.source.Source;

/** Reads a source's tokens one at a time, comments and mistakes included. */
public final class Tokens {
  private final Lexer lexer;
  private final int base;
  private TokenKind kind = TokenKind.END;

  public Tokens(Source source) {
    this(source, 0);
  }

  /** Starts at {@code offset}, which must not be inside a token. */
  Tokens(Source source, int offset) {
    StringReader reader = new StringReader(source.text());
    try {
      reader.skip(offset);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    lexer = new Lexer(reader);
    base = offset;
  }

  /** Every token of the source, without the final {@link TokenKind#END}. */
  public static List<Token> all(Source source) {
    List<Token> all = new ArrayList<>();
    for (Tokens tokens = new Tokens(source); tokens.advance() != TokenKind.END; ) {
      all.add(tokens.current());
    }
    return all;
  }

  /** The next token. The last is {@link TokenKind#END}. */
  public Token next() {
    advance();
    return current();
  }

  /** Moves on without making a {@link Token}: the parser reads millions. */
  TokenKind advance() {
    try {
      kind = lexer.next();
      return kind;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Token current() {
    return new Token(kind, start(), text());
  }

  int start() {
    return base + lexer.offset();
  }

  int length() {
    return lexer.yylength();
  }

  String word(Words words) {
    return lexer.word(words);
  }

  String text() {
    return lexer.yytext();
  }
}
