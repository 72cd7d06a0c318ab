package petit.compiler.syntax;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.speed.Words;

/** Reads a source's tokens one at a time, comments and mistakes included. */
public final class TokenReader {
  private final Lexer lexer;
  private final int base;
  private final Words words = new Words();
  private TokenKind kind = TokenKind.END;

  public TokenReader(Source source) {
    this(source, source.whole());
  }

  /** Reads a part of the text as if there were no more. */
  TokenReader(Source source, Span part) {
    lexer = new Lexer(new PartReader(source.text(), part));
    base = part.start();
  }

  /** Every token of the source, without the final {@link TokenKind#END}. */
  public static List<Token> all(Source source) {
    List<Token> all = new ArrayList<>();
    for (TokenReader tokens = new TokenReader(source); tokens.advance() != TokenKind.END; ) {
      all.add(tokens.current());
    }
    return all;
  }

  /** The next token. The last is {@link TokenKind#END}. */
  public Token next() {
    advance();
    return current();
  }

  /** The next token that is the grammar's business. */
  Token nextForGrammar() {
    while (advance().isSkipped()) {
      // Comments and spaces are not.
    }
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

  int end() {
    return start() + lexer.yylength();
  }

  String text() {
    return lexer.text(words);
  }

  private static final class PartReader extends Reader {
    private final String text;
    private final int end;
    private int next;

    PartReader(String text, Span part) {
      this.text = text;
      this.next = part.start();
      this.end = part.end();
    }

    @Override
    public int read(char[] buffer, int offset, int room) {
      int length = Math.min(room, end - next);
      text.getChars(next, next + length, buffer, offset);
      next += length;
      return length == 0 && room > 0 ? -1 : length;
    }

    @Override
    public void close() {}
  }
}
