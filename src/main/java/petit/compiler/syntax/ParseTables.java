package petit.compiler.syntax;

/** Reads CUP's LALR(1) tables, for code that explains the parser. It parses nothing itself. */
public final class ParseTables extends Grammar {
  @SuppressWarnings("deprecation") // The other constructors want a scanner.
  public ParseTables() {
    action_tab = action_table();
    reduce_tab = reduce_table();
  }

  /** The state that the parser shifts to, or -1 if it does not shift. */
  public int shift(int state, int terminal) {
    return Math.max(get_action(state, terminal), 0) - 1;
  }

  /** The rule that the parser reduces by, or -1 if it does not reduce. */
  public int reduce(int state, int terminal) {
    return Math.max(-get_action(state, terminal), 0) - 1;
  }

  /** The state that follows a reduction to the rule's left side, or -1 if there is none. */
  public int goTo(int state, int rule) {
    return get_reduce(state, production_table()[rule][0]);
  }

  /** How many symbols the rule has on its right side. */
  public int length(int rule) {
    return production_table()[rule][1];
  }
}
