package petit.course.judge;

import static petit.course.tutorials.answer.FaultKind.ACCEPTED;
import static petit.course.tutorials.answer.FaultKind.COMPILER_CRASHED;
import static petit.course.tutorials.answer.FaultKind.FLOODED;
import static petit.course.tutorials.answer.FaultKind.FORMAT;
import static petit.course.tutorials.answer.FaultKind.INVALID_IR;
import static petit.course.tutorials.answer.FaultKind.MISPLACED;
import static petit.course.tutorials.answer.FaultKind.NO_OUTPUT;
import static petit.course.tutorials.answer.FaultKind.PROGRAM_CRASHED;
import static petit.course.tutorials.answer.FaultKind.REJECTED;
import static petit.course.tutorials.answer.FaultKind.SHIFTED;
import static petit.course.tutorials.answer.FaultKind.TIMED_OUT;
import static petit.course.tutorials.answer.FaultKind.WRONG_OUTPUT;
import static petit.course.tutorials.answer.FaultKind.WRONG_RESULT;
import static petit.course.tutorials.answer.FaultKind.WRONG_TYPE;

import java.util.List;
import petit.course.tutorials.answer.FaultKind;
import petit.course.tutorials.answer.Symptom;

/**
 * Each thing that can be seen to be wrong with an answer. The arguments of its words are the
 * symptom's subjects, and then the fault's quotes. The words say what was seen, and never why.
 */
public enum Problem {
  // Runs.
  COMPILER_CRASHES(COMPILER_CRASHED, "the compiler crashed"),
  COMPILER_HANGS(TIMED_OUT, "the compiler did not finish in time"),
  COMPILER_FLOODS(FLOODED, "the compiler printed more than 16 MiB"),
  PROGRAM_CRASHES(PROGRAM_CRASHED, "the compiled program crashed"),
  PROGRAM_FILLS_STACK(PROGRAM_CRASHED, "the compiled program filled its stack"),
  PROGRAM_HANGS(TIMED_OUT, "the compiled program did not finish in time"),
  PROGRAM_FLOODS(FLOODED, "the compiled program printed more than 16 MiB"),

  // Errors.
  VALID_REJECTED(REJECTED, "a valid program was rejected"),
  NEEDLESS_ERROR(REJECTED, "an error is reported where there is none"),
  INVALID_ACCEPTED(ACCEPTED, "an invalid program was accepted"),
  ERROR_ACCEPTED(ACCEPTED, "%s was accepted"),
  PLACE_NOT_CHECKED(ACCEPTED, "an error in %s was not reported"),
  STRAY_ACCEPTED(ACCEPTED, "no error message was found for a stray character"),
  ESCAPE_ACCEPTED(ACCEPTED, "no error message was found for an invalid escape"),
  OPEN_STRING_ACCEPTED(ACCEPTED, "no error message was found for a string that is not closed"),
  LINE_SHIFTED(SHIFTED, "an error's line is %s"),
  COLUMN_SHIFTED(SHIFTED, "an error's column is %s"),
  BOTH_SHIFTED(SHIFTED, "an error's line is %s, and its column is %s"),
  NO_POSITION(MISPLACED, "an error has no line and column"),
  NO_COLUMN(MISPLACED, "an error has no column"),
  WRONG_LINE(MISPLACED, "an error's line is wrong"),
  WRONG_COLUMN(MISPLACED, "an error's column is wrong"),
  WRONG_PLACE(MISPLACED, "the place of an error is wrong"),

  // Tokens.
  STRAY_TEXT(WRONG_OUTPUT, "text is printed that is no token"),
  TOKEN_GIVES_ERROR(WRONG_OUTPUT, "an error message was printed in place of %s"),
  NO_TOKENS_AFTER_ERROR(WRONG_OUTPUT, "the tokens after an error are missing"),
  MESSAGE_AFTER_TOKEN(WRONG_OUTPUT, "an error message is printed on the line of a token"),
  TOKEN_AFTER_MESSAGE(WRONG_OUTPUT, "a token is printed on the line of an error message"),
  TOKEN_MISSING(WRONG_OUTPUT, "%s is not printed"),
  STRAY_IN_TOKEN(WRONG_OUTPUT, "`%2$s` was printed, with a stray character in it"),
  EXTRA_TOKEN(WRONG_OUTPUT, "`%s` was printed where there is no token"),
  WRONG_TOKEN(WRONG_OUTPUT, "`%s` was expected, but `%s` was printed"),
  EXTRA_LINE(FORMAT, "a line is printed that the tutorial does not ask for"),
  TOKENS_ON_ONE_LINE(FORMAT, "several tokens are printed on one line"),
  TOKEN_INDENTED(FORMAT, "a token's line starts with white space"),
  TOKEN_NOTATION(FORMAT, "a token is not printed in the form CLASS(text)"),
  KEYWORD_NOTATION(FORMAT, "a keyword is not printed as its name alone, in capitals"),
  SIGN_NOTATION(FORMAT, "a punctuation mark is not printed alone"),
  SIGN_BY_NAME(FORMAT, "a punctuation mark is printed by name"),
  STRING_UNQUOTED(FORMAT, "a string is printed without its quotation marks"),

  // Values. The subject is the WrongValues.
  CALCULATOR_VALUES(WRONG_OUTPUT, "the calculator %s"),
  PROGRAM_VALUES(WRONG_RESULT, "the compiled program %s"),
  DECIMAL_PLACES(FORMAT, "a whole number is printed with decimal places"),
  VALUES_JOINED(FORMAT, "the values are printed with nothing between them"),

  // Trees.
  NO_TREE(NO_OUTPUT, "no tree is printed"),
  NODES_ON_ONE_LINE(NO_OUTPUT, "several nodes are printed on one line"),
  NODES_MISSING(WRONG_OUTPUT, "nodes are missing from the tree"),
  EXTRA_NODES(WRONG_OUTPUT, "the tree has too many nodes"),
  WRONG_DEPTH(WRONG_OUTPUT, "a node is at the wrong depth"),
  WRONG_GROUPING(WRONG_OUTPUT, "the operands are grouped differently"),
  WRONG_ORDER(FaultKind.REORDERED, "the children of `%s` are in the wrong order"),
  OTHER_TREE(WRONG_OUTPUT, "the tree has the right nodes, in other places"),
  WRONG_NODE_TOKEN(WRONG_OUTPUT, "a node's token is wrong or missing"),
  WRONG_NODE(WRONG_OUTPUT, "the tree has %s where it should have %s"),
  OPERATOR_UNTYPED(WRONG_TYPE, "an operator has no type"),
  LEAF_UNTYPED(WRONG_TYPE, "a leaf of the tree has no type"),
  OPERATOR_TYPE(WRONG_TYPE, "an operator has the wrong type"),
  VARIABLE_TYPE(WRONG_TYPE, "a variable has the wrong type"),
  NODE_TYPE(WRONG_TYPE, "a %s node has the wrong type"),
  INDENT_NOTATION(FORMAT, "the tree is not indented with two underscores for each level"),
  INDENT_LIMIT(FORMAT, "the indentation stops growing in a deep tree"),
  ROOT_INDENTED(FORMAT, "the root of the tree is indented"),
  NODE_SPELLING(FORMAT, "a node's name is not spelt as in the tutorial"),
  NODE_NOTATION(FORMAT, "a node's token is not in the form Name(token)"),
  NEEDLESS_TOKEN(FORMAT, "a node without a token is printed with one"),
  NEEDLESS_TYPE(FaultKind.HARMLESS, "`%s` is shown with the type %s, which it cannot have"),

  // Modules.
  NO_MODULE(NO_OUTPUT, "no LLVM module was printed"),
  TEXT_AROUND_MODULE(FORMAT, "text that is not LLVM IR is printed with the module"),
  BAD_MODULE(INVALID_IR, "invalid IR: %s"),
  NOT_LINKED(INVALID_IR, "%s");

  private final FaultKind kind;
  private final String words;

  Problem(FaultKind kind, String words) {
    this.kind = kind;
    this.words = words;
  }

  public FaultKind kind() {
    return kind;
  }

  public String words() {
    return words;
  }

  public Symptom of(Object... subjects) {
    return new Symptom(this, List.of(subjects));
  }
}
