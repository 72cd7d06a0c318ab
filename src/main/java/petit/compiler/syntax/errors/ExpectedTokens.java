package petit.compiler.syntax.errors;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks CUP's tables without building a tree, to tell which tokens may come next.
 *
 * <p>CUP's own {@code expected_token_ids} misses some: an LALR parser may reduce before it notices
 * an error, and each reduction forgets ways to go on. Here the stack is an immutable list, so a
 * token that fails leaves it as it stood at the last shift.
 */
final class ExpectedTokens {
  private record Stack(int state, @Nullable Stack below) {}

  private Stack stack = new Stack(0, null);

  ExpectedTokens(ParseGoal goal) {
    if (goal == ParseGoal.EXPRESSIONS) {
      stack = requireNonNull(after(Terminals.EVAL));
    }
  }

  /** Moves past a token, and returns whether it could. */
  boolean shift(Token token) {
    Stack next = after(token.kind().terminal(token.text()));
    if (next != null) {
      stack = next;
    }
    return next != null;
  }

  Set<TokenKind> expected() {
    Set<TokenKind> expected = EnumSet.noneOf(TokenKind.class);
    for (TokenKind kind : TokenKind.values()) {
      if (!kind.isSkipped() && after(kind.terminal("")) != null) {
        expected.add(kind);
      }
    }
    return expected;
  }

  /** The stack once the terminal is shifted, or null if the grammar does not allow it here. */
  private @Nullable Stack after(int terminal) {
    Stack top = stack;
    while (true) {
      // An action is 0 for an error, a state plus 1 to shift, or minus (a rule plus 1) to reduce.
      int action = lookUp(Grammar._action_table[top.state()], terminal);
      if (action >= 0) {
        return action == 0 ? null : new Stack(action - 1, top);
      }
      short[] rule = Grammar._production_table[-action - 1];
      int nonterminal = rule[0];
      for (int length = rule[1]; length > 0; length--) {
        top = requireNonNull(top.below());
      }
      top = new Stack(lookUp(Grammar._reduce_table[top.state()], nonterminal), top);
    }
  }

  /** A row is pairs of a symbol and a value; the last pair holds the default. */
  private static int lookUp(short[] row, int symbol) {
    int at = 0;
    while (at < row.length - 2 && row[at] != symbol) {
      at += 2;
    }
    return row[at + 1];
  }
}
