package petit.compiler.syntax;

import java_cup.runtime.Symbol;
import petit.compiler.diagnostic.Log;
import petit.compiler.speed.ParserStack;
import petit.compiler.speed.ReusedSymbols;

/**
 * One run of the generated parser: feeds it the lexer's tokens, to their end or the first error.
 */
class CupParser extends Grammar {
  private final TokenReader tokens;
  private final LexicalErrors lexical;
  private final Log log;
  private boolean announceEval;
  private int openParentheses;

  @SuppressWarnings("NullAway") // There is no scanner: scan() stands in for it.
  CupParser(ParseGoal goal, TokenReader tokens, TreeBuilder tree, LexicalErrors lexical, Log log) {
    super(null, new ReusedSymbols());
    this.stack = new ParserStack();
    this.tree = tree;
    this.tokens = tokens;
    this.lexical = lexical;
    this.log = log;
    this.announceEval = goal == ParseGoal.EXPRESSIONS;
  }

  boolean succeeds() {
    try {
      parse();
      return true;
    } catch (Stuck e) {
      return false;
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public Symbol scan() {
    if (announceEval) {
      announceEval = false;
      return new Symbol(Terminals.EVAL);
    }
    TokenKind kind = tokens.advance();
    while (kind.isSkipped()) {
      lexical.report(tokens.current());
      kind = tokens.advance();
    }
    openParentheses += kind == TokenKind.OPEN ? 1 : kind == TokenKind.CLOSE ? -1 : 0;
    if (openParentheses > Limits.DEPTH || tos > Limits.PARSER_STACK) {
      throw log.stop(Limits.tooDeep(tokens.current().span()));
    }
    String text = kind.varies() ? tokens.text() : "";
    return new Symbol(kind.terminal(text), tokens.start(), tokens.end(), text);
  }

  /** CUP's own handler prints, and goes on to a recovery that we do not want. */
  @Override
  public void syntax_error(Symbol found) {
    throw new Stuck();
  }

  private static final class Stuck extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stuck() {
      super(null, null, false, false);
    }
  }
}
