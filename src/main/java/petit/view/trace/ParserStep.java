package petit.view.trace;

import java.util.List;
import petit.compiler.source.Span;

/**
 * One thing that the parser did, and how it stood just before.
 *
 * @param detail the token and its new state, the rule, or what was expected
 * @param popped how many symbols a reduction takes off the stacks
 * @param top the top of the stacks, from the bottom up; the last has the current state
 * @param below how many more entries lie under those
 * @param next the look-ahead, as in {@code NATURAL(7)}
 * @param conflict how precedence chose between a shift and a reduction, or nothing
 */
public record ParserStep(
    Action action,
    String detail,
    int popped,
    List<StackEntry> top,
    int below,
    String next,
    Span nextSpan,
    String conflict) {
  /** What an LR parser can do. */
  public enum Action {
    SHIFT,
    REDUCE,
    ACCEPT,
    ERROR
  }

  /**
   * A place on the parse stack, and the same place on the value stack. The first has only a state.
   */
  public record StackEntry(String symbol, int state, String value, Span span) {}

  public int state() {
    return top.get(top.size() - 1).state();
  }
}
