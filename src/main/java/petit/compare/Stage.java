package petit.compare;

/** What the other compiler is expected to print. */
public enum Stage {
  /** LLVM IR, which is run. */
  LLVM,
  /** The tokens, as {@code -l} lists them. */
  TOKENS,
  /** The value of a bare expression, as the course's calculator prints it. */
  EVAL,
  /** The tree, as {@code -t} draws it. */
  AST,
  /** The symbols and the typed tree, as {@code -s} shows them. */
  SYMBOLS
}
