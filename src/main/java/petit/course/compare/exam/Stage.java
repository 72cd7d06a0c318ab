package petit.course.compare.exam;

import petit.course.compare.answer.Behaviour;
import petit.course.compare.answer.ExpectedTree;
import petit.course.compare.answer.ExpectedValues;
import petit.course.compare.answer.TokenListing;

/** What the compiler under test is expected to print. */
public enum Stage {
  LLVM("LLVM IR"),
  TOKENS("tokens"),
  EVAL("the values of expressions"),
  AST("a tree"),
  SYMBOLS("a tree with types");

  private final String description;

  Stage(String description) {
    this.description = description;
  }

  /** The expected output, in the words of the report. */
  public String description() {
    return description;
  }

  /** Whether a line looks like this stage's output, and so is not a message. */
  public boolean isNormalOutput(String line) {
    return switch (this) {
      case LLVM -> Behaviour.isIr(line);
      case TOKENS -> TokenListing.isToken(line);
      case EVAL -> ExpectedValues.areValues(line);
      case AST, SYMBOLS -> ExpectedTree.isNode(line);
    };
  }
}
