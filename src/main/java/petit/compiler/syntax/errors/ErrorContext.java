package petit.compiler.syntax.errors;

import static petit.compiler.syntax.TokenKind.COMMA;
import static petit.compiler.syntax.TokenKind.END;
import static petit.compiler.syntax.TokenKind.INTEGER;
import static petit.compiler.syntax.TokenKind.NATURAL;

import java.util.Set;
import petit.compiler.syntax.ParseGoal;
import petit.compiler.syntax.TokenKind;

/** Where in the grammar a mistake was made. Each rule of {@link Advice} is for one of these. */
enum ErrorContext {
  /** Any syntax error. */
  ANY,
  /** Any syntax error in the text of {@code petitc eval}. */
  EVAL,
  /** At the program's first token. */
  START,
  /** A function could have ended here. */
  TOP,
  /** After a name that can only be a new function's. */
  OPEN,
  /** Inside a heading's parentheses. */
  HEADING,
  /** At the start of a parameter. */
  TYPE,
  /** After a heading. */
  EQUALS,
  /** At the start of an expression. */
  VALUE,
  /** After an expression. */
  OPERATOR,
  /** After an argument. */
  ARGUMENTS,
  /** Anywhere between {@code if} and {@code then}. */
  CONDITION,
  /** After a whole condition. */
  THEN,
  /** After a whole then-branch. */
  ELSE,
  /** At a character that the lexer does not know. */
  CHARACTER;

  boolean holds(SyntaxError error) {
    Set<TokenKind> expected = error.expected();
    boolean program = error.goal() == ParseGoal.PROGRAM;
    return switch (this) {
      case ANY -> true;
      case EVAL -> !program;
      case START -> program && error.before().isEmpty();
      case TOP -> expected.contains(END) || START.holds(error);
      case OPEN -> expected.size() == 1 && expected.contains(TokenKind.OPEN);
      case HEADING -> error.unclosed() != null && !VALUE.holds(error) && !OPERATOR.holds(error);
      case TYPE -> expected.contains(INTEGER);
      case EQUALS -> expected.contains(TokenKind.EQUALS);
      case VALUE -> expected.contains(NATURAL);
      case OPERATOR -> expected.contains(TokenKind.OPERATOR);
      case ARGUMENTS -> OPERATOR.holds(error) && expected.contains(COMMA);
      case CONDITION -> error.inCondition();
      case THEN -> expected.contains(TokenKind.THEN);
      case ELSE -> expected.contains(TokenKind.ELSE);
      case CHARACTER -> false;
    };
  }
}
