package petit.course.compare.exam;

import petit.course.compare.answer.Behaviour;
import petit.course.compare.answer.ExpectedTree;
import petit.course.compare.answer.ExpectedValues;
import petit.course.compare.answer.TokenListing;

/** What the other compiler is expected to print. */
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

  /** What it prints, in words. */
  public String description() {
    return description;
  }

  /** Whether a line is a part of that, and so no message. */
  public boolean isNormalOutput(String line) {
    return switch (this) {
      case LLVM -> Behaviour.isIr(line);
      case TOKENS -> TokenListing.isToken(line);
      case EVAL -> ExpectedValues.areValues(line);
      case AST, SYMBOLS -> ExpectedTree.isNode(line);
    };
  }
}
