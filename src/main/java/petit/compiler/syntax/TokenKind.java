package petit.compiler.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import petit.compiler.ast.Operator;

/** What the lexer can find: the grammar's terminals, and text that the grammar never sees. */
public enum TokenKind {
  INTEGER(Terminals.INTEGER, "integer"),
  DOUBLE(Terminals.DOUBLE, "double"),
  IF(Terminals.IF, "if"),
  THEN(Terminals.THEN, "then"),
  ELSE(Terminals.ELSE, "else"),
  IDENTIFIER(Terminals.IDENTIFIER, ""),
  NATURAL(Terminals.NATURAL, ""),
  DECIMAL(Terminals.DECIMAL, ""),
  OPEN(Terminals.OPEN, "("),
  CLOSE(Terminals.CLOSE, ")"),
  EQUALS(Terminals.EQUALS, "="),
  COMMA(Terminals.COMMA, ","),
  /** Any {@link Operator}. They can all stand in the same places. */
  OPERATOR(Terminals.ADD, ""),
  END(Terminals.EOF, ""),

  // No rule of the grammar has CUP's error terminal, so the parser stops at any of these.
  STRING(Terminals.error, ""),
  BAD_STRING(Terminals.error, ""),
  OPEN_STRING(Terminals.error, ""),
  BAD_CHARACTER(Terminals.error, ""),

  // These only separate tokens.
  COMMENT(-1, ""),
  OPEN_COMMENT(-1, ""),
  UNUSUAL_SPACE(-1, "");

  private static final Map<String, Integer> OPERATOR_TERMINALS = operatorTerminals();

  private final int terminal;
  private final String spelling;

  TokenKind(int terminal, String spelling) {
    this.terminal = terminal;
    this.spelling = spelling;
  }

  /** The text of every token of this kind, or the empty string if their texts differ. */
  public String spelling() {
    return spelling;
  }

  /** The number that CUP knows a token by, given its text. */
  public int terminal(String text) {
    int number = this == OPERATOR ? OPERATOR_TERMINALS.getOrDefault(text, -1) : terminal;
    if (number < 0) {
      throw new IllegalStateException(text + " needs an Operator, and a terminal of the same name");
    }
    return number;
  }

  /** A terminal that may stand wherever a token of this kind may. */
  public int anyTerminal() {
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

  public boolean isKeyword() {
    return !spelling.isEmpty() && Character.isLetter(spelling.charAt(0));
  }

  /** A regular expression that matches any keyword. */
  public static String keywordPattern() {
    List<String> keywords = new ArrayList<>();
    for (TokenKind kind : values()) {
      if (kind.isKeyword()) {
        keywords.add(kind.spelling);
      }
    }
    return "(?:" + String.join("|", keywords) + ")";
  }

  private static Map<String, Integer> operatorTerminals() {
    Map<String, Integer> bySign = new HashMap<>();
    for (Operator operator : Operator.values()) {
      bySign.put(operator.sign(), List.of(Terminals.terminalNames).indexOf(operator.name()));
    }
    return bySign;
  }
}
