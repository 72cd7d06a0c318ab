package petit.compiler.syntax;

import petit.compiler.source.Span;

/** A piece of the source, as the lexer cut it. */
public record Token(TokenKind kind, int start, String text) {
  public int end() {
    return start + text.length();
  }

  public Span span() {
    return Span.of(start, text);
  }
}
