package petit.compiler.syntax;

/** What a text is parsed as. */
enum ParseGoal {
  PROGRAM,
  EXPRESSIONS
}
