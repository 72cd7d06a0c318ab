package petit.course.tutorials.exam;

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
  REPEATED_FUNCTION("a repeated function"),
  REPEATED_PARAMETER("a repeated parameter"),
  UNDECLARED_FUNCTION("a call to an unknown function"),
  TOO_FEW_ARGUMENTS("a call with too few arguments"),
  TOO_MANY_ARGUMENTS("a call with too many arguments"),
  MIXED_TYPES("an operator with two different types"),
  UNDECLARED_VARIABLE("an undeclared variable"),

  // Where such an error stands.
  IN_AN_ARGUMENT("an argument"),
  IN_A_CONDITION("the condition of an `if`"),
  IN_A_THEN_BRANCH("the `then` branch"),
  IN_AN_ELSE_BRANCH("the `else` branch"),
  IN_A_LEFT_OPERAND("a left operand"),
  IN_A_RIGHT_OPERAND("a right operand");

  private final String words;

  Construct() {
    this.words = name();
  }

  /** For a construct that a report names. */
  Construct(String words) {
    this.words = words;
  }

  /** Whether it says where an error stands. */
  public boolean isPlace() {
    return compareTo(IN_AN_ARGUMENT) >= 0;
  }

  @Override
  public String toString() {
    return words;
  }
}
