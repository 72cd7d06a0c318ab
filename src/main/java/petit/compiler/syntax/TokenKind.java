package petit.compiler.syntax;

import java.util.List;
import petit.compiler.ast.Operator;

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
  /** Any operator. They can all stand in the same places, and differ only in precedence. */
  OPERATOR(Terminals.ADD),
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

  private static final List<Operator> OPERATORS = List.of(Operator.values());
  private static final List<String> TERMINALS = List.of(Terminals.terminalNames);

  private final int terminal;

  TokenKind(int terminal) {
    this.terminal = terminal;
  }

  /** The number that CUP knows a token by, given its text. */
  int terminal(String text) {
    for (int i = 0; this == OPERATOR && i < OPERATORS.size(); i++) {
      if (OPERATORS.get(i).sign().equals(text)) {
        return TERMINALS.indexOf(OPERATORS.get(i).name());
      }
    }
    return terminal;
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
