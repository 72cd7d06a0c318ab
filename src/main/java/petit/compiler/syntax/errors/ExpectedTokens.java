package petit.compiler.syntax.errors;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.ParseGoal;
import petit.compiler.syntax.ParseTables;
import petit.compiler.syntax.Terminals;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;

/**
 * Follows CUP's tables without building a tree, to tell which tokens may come next.
 *
 * <p>CUP's own {@code expected_token_ids} misses some: an LALR parser may reduce before it notices
 * an error, and each reduction forgets ways to go on. Here the stack is an immutable list, so a
 * token that fails leaves it as it was at the last shift.
 */
public final class ExpectedTokens {
  private record StateStack(int state, @Nullable StateStack below) {}

  private final ParseTables tables = new ParseTables();
  private StateStack stack = new StateStack(tables.start_state(), null);

  ExpectedTokens(ParseGoal goal) {
    if (goal == ParseGoal.EXPRESSIONS) {
      stack = requireNonNull(stackAfter(Terminals.EVAL));
    }
  }

  /**
   * The tokens that may follow a text that starts at a function or at an expression. None, if it
   * has an error.
   */
  public static Set<TokenKind> after(Source source, ParseGoal goal, Span part) {
    ExpectedTokens expected = new ExpectedTokens(goal);
    TokenReader tokens = new TokenReader(source, part);
    Token token = tokens.nextForGrammar();
    while (token.kind() != TokenKind.END && expected.shift(token)) {
      token = tokens.nextForGrammar();
    }
    return token.kind() == TokenKind.END ? expected.next() : Set.of();
  }

  /** Moves past a token, and returns whether the grammar allows that. */
  boolean shift(Token token) {
    StateStack next = stackAfter(token.kind().terminal(token.text()));
    if (next != null) {
      stack = next;
    }
    return next != null;
  }

  Set<TokenKind> next() {
    Set<TokenKind> expected = EnumSet.noneOf(TokenKind.class);
    for (TokenKind kind : TokenKind.values()) {
      if (!kind.isSkipped() && stackAfter(kind.anyTerminal()) != null) {
        expected.add(kind);
      }
    }
    return expected;
  }

  /** The stack once the terminal is shifted, or null if the grammar does not allow it here. */
  private @Nullable StateStack stackAfter(int terminal) {
    StateStack top = stack;
    for (int rule; (rule = tables.reduce(top.state(), terminal)) >= 0; ) {
      for (int i = 0; i < tables.length(rule); i++) {
        top = requireNonNull(top.below());
      }
      top = new StateStack(tables.goTo(top.state(), rule), top);
    }
    int next = tables.shift(top.state(), terminal);
    return next < 0 ? null : new StateStack(next, top);
  }
}
