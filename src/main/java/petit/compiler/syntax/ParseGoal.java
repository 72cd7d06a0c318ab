package petit.compiler.syntax;

/** What a text is parsed as. */
public enum ParseGoal {
  PROGRAM,
  /** The list of expressions that {@code petitc eval} takes. */
  EXPRESSIONS
}
