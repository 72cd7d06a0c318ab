package petit.course.judge;

import java.util.List;

/**
 * Each thing that can be seen to be wrong with an answer. The arguments of its words are the
 * fault's subjects, and then its quotes. The words say what was seen, and never why.
 */
public enum Problem {
  // Runs.
  NOT_RUN(Kind.NOT_RUN, "not run, because %s"),
  NO_RESULTS(Kind.FAILED, "there are no results: %s"),
  HANGS(Kind.TIMED_OUT, "%s did not finish in time"),
  FLOODS(Kind.FLOODED, "%s printed more than 16 MiB"),
  COMPILER_CRASHES(Kind.COMPILER_CRASHED, "the compiler crashed"),
  PROGRAM_CRASHES(Kind.PROGRAM_CRASHED, "the compiled program crashed"),
  PROGRAM_FILLS_STACK(Kind.PROGRAM_CRASHED, "the compiled program filled its stack"),

  // Any result of a tutorial.
  ON_STANDARD_ERROR(
      Kind.NO_OUTPUT, "the result is printed on standard error, not on standard output"),

  // Golden files.
  OUTPUT_DIFFERS(Kind.WRONG_OUTPUT, "the output differs"),
  SPACING_DIFFERS(Kind.FORMAT, "only white space differs"),
  ERROR_DIFFERS(Kind.WRONG_OUTPUT, "the error differs"),
  STATUS_DIFFERS(Kind.WRONG_OUTPUT, "the exit status differs"),
  ERROR_MISSING(Kind.ERROR_MISSED, "the program did not fail"),
  NOT_RUN_IN_CI(Kind.NO_OUTPUT, "not run, because %s; that fails when CI is set"),
  NOT_COMPILED(Kind.REJECTED, "the program does not compile"),
  WRONG_STATUS(Kind.FAILED, "%s ended with %s"),
  NOTHING_PRINTED(Kind.NO_OUTPUT, "the compiler printed nothing"),
  MESSAGE_FOR_MODULE(Kind.NO_OUTPUT, "the compiler printed a message in place of IR"),
  MEMORY_ERROR(Kind.HARMLESS, "the output is right, but the sanitizers found an error"),

  // Errors.
  VALID_REJECTED(Kind.REJECTED, "a valid program was rejected"),
  NEEDLESS_ERROR(Kind.REJECTED, "an error is reported where there is none"),
  INVALID_ACCEPTED(Kind.ERROR_MISSED, "an invalid program was accepted"),
  ERROR_ACCEPTED(Kind.ERROR_MISSED, "%s was accepted"),
  PLACE_NOT_CHECKED(Kind.ERROR_MISSED, "an error in %s was not reported"),
  STRAY_ACCEPTED(Kind.ERROR_MISSED, "no error message was found for a stray character"),
  ESCAPE_ACCEPTED(Kind.ERROR_MISSED, "no error message was found for an invalid escape"),
  OPEN_STRING_ACCEPTED(
      Kind.ERROR_MISSED, "no error message was found for a string that is not closed"),
  MESSAGE_AFTER_TEXT(Kind.FORMAT, "an error message follows other text on its line"),
  LINE_SHIFTED(Kind.SHIFTED, "an error's line is %s"),
  COLUMN_SHIFTED(Kind.SHIFTED, "an error's column is %s"),
  BOTH_SHIFTED(Kind.SHIFTED, "an error's line is %s, and its column is %s"),
  NO_POSITION(Kind.MISPLACED, "an error has no line and column"),
  NO_COLUMN(Kind.MISPLACED, "an error has no column"),
  WRONG_LINE(Kind.MISPLACED, "an error's line is wrong"),
  WRONG_COLUMN(Kind.MISPLACED, "an error's column is wrong"),
  WRONG_PLACE(Kind.MISPLACED, "the place of an error is wrong"),

  // Tokens.
  STRAY_TEXT(Kind.WRONG_OUTPUT, "text is printed that is no token"),
  TOKEN_GIVES_ERROR(Kind.WRONG_OUTPUT, "an error message was printed in place of %s"),
  NO_TOKENS_AFTER_ERROR(Kind.WRONG_OUTPUT, "the tokens after an error are missing"),
  MESSAGE_AFTER_TOKEN(Kind.WRONG_OUTPUT, "an error message is printed on the line of a token"),
  TOKEN_AFTER_MESSAGE(Kind.WRONG_OUTPUT, "a token is printed on the line of an error message"),
  TOKEN_MISSING(Kind.WRONG_OUTPUT, "%s is not printed"),
  STRAY_IN_TOKEN(Kind.WRONG_OUTPUT, "`%2$s` was printed, with a stray character in it"),
  EXTRA_TOKEN(Kind.WRONG_OUTPUT, "`%s` was printed where there is no token"),
  WRONG_TOKEN(Kind.WRONG_OUTPUT, "`%s` was expected, but `%s` was printed"),
  EXTRA_LINE(Kind.FORMAT, "a line is printed that the tutorial does not ask for"),
  TOKENS_ON_ONE_LINE(Kind.FORMAT, "several tokens are printed on one line"),
  TOKEN_INDENTED(Kind.FORMAT, "a token's line starts with white space"),
  TOKEN_NOTATION(Kind.FORMAT, "a token is not printed in the form CLASS(text)"),
  KEYWORD_NOTATION(Kind.FORMAT, "a keyword is not printed as its name alone, in capitals"),
  SIGN_NOTATION(Kind.FORMAT, "a punctuation mark is not printed alone"),
  SIGN_BY_NAME(Kind.FORMAT, "a punctuation mark is printed by name"),
  STRING_UNQUOTED(Kind.FORMAT, "a string is printed without its quotation marks"),

  // Values. The subject is the WrongValues.
  CALCULATOR_VALUES(Kind.WRONG_OUTPUT, "the calculator %s"),
  PROGRAM_VALUES(Kind.WRONG_RESULT, "the compiled program %s"),
  DECIMAL_PLACES(Kind.FORMAT, "a whole number is printed with decimal places"),
  VALUES_JOINED(Kind.FORMAT, "the values are printed with nothing between them"),

  // Trees.
  NO_TREE(Kind.NO_OUTPUT, "no tree is printed"),
  NODES_ON_ONE_LINE(Kind.NO_OUTPUT, "several nodes are printed on one line"),
  NODES_MISSING(Kind.WRONG_OUTPUT, "nodes are missing from the tree"),
  EXTRA_NODES(Kind.WRONG_OUTPUT, "the tree has too many nodes"),
  WRONG_DEPTH(Kind.WRONG_OUTPUT, "a node is at the wrong depth"),
  WRONG_GROUPING(Kind.WRONG_OUTPUT, "the operands are grouped differently"),
  WRONG_ORDER(Kind.REORDERED, "the children of `%s` are in the wrong order"),
  OTHER_TREE(Kind.WRONG_OUTPUT, "the tree has the right nodes, in other places"),
  WRONG_NODE_TOKEN(Kind.WRONG_OUTPUT, "a node's token is wrong or missing"),
  WRONG_NODE(Kind.WRONG_OUTPUT, "the tree has %s where it should have %s"),
  OPERATOR_UNTYPED(Kind.WRONG_TYPE, "an operator has no type"),
  LEAF_UNTYPED(Kind.WRONG_TYPE, "a leaf of the tree has no type"),
  OPERATOR_TYPE(Kind.WRONG_TYPE, "an operator has the wrong type"),
  VARIABLE_TYPE(Kind.WRONG_TYPE, "a variable has the wrong type"),
  NODE_TYPE(Kind.WRONG_TYPE, "a %s node has the wrong type"),
  INDENT_NOTATION(Kind.FORMAT, "the tree is not indented with two underscores for each level"),
  INDENT_LIMIT(Kind.FORMAT, "the indentation stops growing in a deep tree"),
  ROOT_INDENTED(Kind.FORMAT, "the root of the tree is indented"),
  NODE_SPELLING(Kind.FORMAT, "a node's name is not spelt as in the tutorial"),
  NODE_NOTATION(Kind.FORMAT, "a node's token is not in the form Name(token)"),
  NEEDLESS_TOKEN(Kind.FORMAT, "a node without a token is printed with one"),
  NEEDLESS_TYPE(Kind.HARMLESS, "`%s` is shown with the type %s, which it cannot have"),

  // Modules.
  NO_MODULE(Kind.NO_OUTPUT, "no LLVM module was printed"),
  TEXT_AROUND_MODULE(Kind.FORMAT, "text that is not LLVM IR is printed with the module"),
  BAD_MODULE(Kind.INVALID_IR, "invalid IR: %s"),
  NOT_LINKED(Kind.INVALID_IR, "%s");

  // The subjects of the problems of a run.
  public static final String THE_COMPILER = "the compiler";
  public static final String THE_PROGRAM = "the compiled program";

  /** The broad kinds of problem. */
  public enum Kind {
    COMPILER_CRASHED,
    /** The compiler or the compiled program did not end in time. */
    TIMED_OUT,
    FLOODED,
    /** A valid program was called wrong. */
    REJECTED,
    /** An error was not reported. */
    ERROR_MISSED,
    /** An error's line or column is wrong. */
    MISPLACED,
    /** Every error's line or column is wrong by the same amount. */
    SHIFTED,
    /** The answer is right, but it is not written as the tutorial asks. */
    FORMAT,
    /** It deserves a warning, but the program passes. */
    HARMLESS,
    NO_OUTPUT,
    WRONG_OUTPUT,
    /** The children of one kind of node are in another order. */
    REORDERED,
    WRONG_TYPE,
    INVALID_IR,
    PROGRAM_CRASHED,
    WRONG_RESULT,
    /** A status or an error message shows that the run has failed. */
    FAILED,
    NOT_RUN;

    /** True if a bug that shows as this kind can show as the other kind in another program. */
    public boolean canCause(Kind other) {
      return switch (this) {
        case FORMAT, HARMLESS, SHIFTED, NO_OUTPUT -> false;
        case REORDERED -> other != REORDERED;
        case MISPLACED -> other == MISPLACED;
        default -> true;
      };
    }
  }

  private final Kind kind;
  private final String words;

  Problem(Kind kind, String words) {
    this.kind = kind;
    this.words = words;
  }

  public Kind kind() {
    return kind;
  }

  String words() {
    return words;
  }

  public Fault of(Object... subjects) {
    return new Fault(this, List.of(subjects), List.of(), List.of(), new byte[0], null, null);
  }
}
