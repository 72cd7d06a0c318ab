package petit.compiler.syntax;

/** What the lexer can find: the grammar's terminals, and text that the grammar never sees. */
public enum TokenKind {
  INTEGER(Terminals.INTEGER),
  DOUBLE(Terminals.DOUBLE),
  IF(Terminals.IF),
  THEN(Terminals.THEN),
  ELSE(Terminals.ELSE),
  IDENTIFIER(Terminals.IDENTIFIER),
  NATURAL(Terminals.NATURAL),
  DECIMAL(Terminals.DECIMAL),
  OPEN(Terminals.OPEN),
  CLOSE(Terminals.CLOSE),
  EQUALS(Terminals.EQUALS),
  COMMA(Terminals.COMMA),
  TIMES(Terminals.TIMES),
  DIVIDE(Terminals.DIVIDE),
  PLUS(Terminals.PLUS),
  MINUS(Terminals.MINUS),
  END(Terminals.EOF),

  // No rule of the grammar has CUP's error terminal, so the parser stops at any of these.
  STRING(Terminals.error),
  BAD_STRING(Terminals.error),
  OPEN_STRING(Terminals.error),
  BAD_CHARACTER(Terminals.error),

  // These only separate tokens.
  COMMENT(-1),
  OPEN_COMMENT(-1),
  UNUSUAL_SPACE(-1);

  /** The number that CUP knows it by. */
  final int terminal;

  TokenKind(int terminal) {
    this.terminal = terminal;
  }

  /** Whether the parser passes over it. */
  public boolean isSkipped() {
    return terminal < 0;
  }

  /** Whether it is a lexical error, and so no token of the language. */
  public boolean isError() {
    return this == BAD_STRING || this == OPEN_STRING || this == BAD_CHARACTER;
  }

  public boolean isType() {
    return this == INTEGER || this == DOUBLE;
  }
}
