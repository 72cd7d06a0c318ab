package petit.compiler.parser;

import java_cup.runtime.DefaultSymbolFactory;
import java_cup.runtime.Symbol;
import petit.compiler.diagnostic.Log;
import petit.compiler.source.Source;
import petit.compiler.syntax.Grammar;
import petit.compiler.syntax.ParseGoal;
import petit.compiler.syntax.Terminals;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;
import petit.compiler.syntax.TooDeep;
import petit.compiler.syntax.TreeBuilder;
import petit.compiler.syntax.errors.LexicalErrors;

/**
 * Runs the parser that CUP generates from {@code petit.cup}, and feeds it the lexer's tokens. It
 * stops at their end, or at the first error.
 */
public class CupParser extends Grammar {
  private final TokenReader tokens;
  private final LexicalErrors lexicalErrors;
  private boolean startsWithEval;
  private int openParentheses;

  @SuppressWarnings({"NullAway", "deprecation"}) // scan() takes the place of CUP's scanner.
  CupParser(ParseGoal goal, TokenReader tokens, TreeBuilder tree, LexicalErrors lexicalErrors) {
    super(null, new DefaultSymbolFactory());
    this.stack = new ParserStack();
    this.tree = tree;
    this.tokens = tokens;
    this.lexicalErrors = lexicalErrors;
    this.startsWithEval = goal == ParseGoal.EXPRESSIONS;
  }

  /** For a subclass that watches the parser, and wants no tree and no messages. */
  protected CupParser(Source source, ParseGoal goal) {
    this(goal, new TokenReader(source), new TreeBuilder(0), new LexicalErrors(source, new Log()));
  }

  /** Parses the tokens, and returns whether the grammar accepts them. */
  protected boolean accepts() {
    try {
      parse();
      return true;
    } catch (Rejected e) {
      return false;
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) { // CUP declares it, but none of our actions throws one.
      throw new IllegalStateException(e);
    }
  }

  /** CUP calls this for each token. */
  @Override
  public Symbol scan() {
    if (startsWithEval) {
      startsWithEval = false;
      return new Symbol(Terminals.EVAL, 0, 0);
    }
    Token token = tokens.next();
    while (token.kind().isSkipped()) {
      lexicalErrors.report(token); // An open comment or an unusual space gets a warning.
      token = tokens.next();
    }
    TokenKind kind = token.kind();
    openParentheses += kind == TokenKind.OPEN ? 1 : kind == TokenKind.CLOSE ? -1 : 0;
    if (openParentheses > TooDeep.MAX_DEPTH || tos > TooDeep.MAX_PARSER_STACK) {
      throw new TooDeep(token.span());
    }
    return new Symbol(kind.terminal(token.text()), token.start(), token.end(), token.text());
  }

  /** CUP's own version prints a message and tries to recover. {@link Parser} does both better. */
  @Override
  public void syntax_error(Symbol found) {
    throw new Rejected();
  }

  private static final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
