package petit.compiler.syntax;

/** What a text is parsed as. */
enum Goal {
  PROGRAM,
  EXPRESSIONS
}
