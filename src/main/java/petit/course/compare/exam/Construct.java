package petit.course.compare.exam;

/** Something that a program can contain. Failures are traced to their causes through these. */
public enum Construct {
  // What matters to a lexer.
  NATURAL,
  DECIMAL,
  NAME,
  KEYWORD,
  KEYWORD_IN_NAME,
  SPACE,
  TAB,
  NEW_LINE,
  PUNCTUATION,
  STRAY_CHARACTER,
  COMMENT,
  STRING,
  ESCAPE,
  INVALID_STRING,

  // What matters to the later stages.
  ADD,
  SUB,
  MUL,
  DIV,
  PARENTHESES,
  COMMA,
  IF,
  CALL,
  READ,
  WRITE,
  VARIABLE,
  DOUBLE_PARAMETER,
  DOUBLE_VARIABLE,
  SECOND_PARAMETER,
  SECOND_FUNCTION,
  ERROR,

  // The errors of tutorial 5.
  REPEATED_FUNCTION,
  REPEATED_PARAMETER,
  UNDECLARED_FUNCTION,
  TOO_FEW_ARGUMENTS,
  TOO_MANY_ARGUMENTS,
  MIXED_TYPES,
  UNDECLARED_VARIABLE,

  // Where such an error stands.
  IN_AN_ARGUMENT,
  IN_A_CONDITION,
  IN_A_THEN_BRANCH,
  IN_AN_ELSE_BRANCH,
  IN_A_LEFT_OPERAND,
  IN_A_RIGHT_OPERAND
}
