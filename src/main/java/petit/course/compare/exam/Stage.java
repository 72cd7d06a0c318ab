package petit.course.compare.exam;

import petit.course.compare.answer.Behaviour;
import petit.course.compare.answer.TokenListing;
import petit.course.compare.answer.ExpectedTree;
import petit.course.compare.answer.ExpectedValues;

/** What the other compiler is expected to print. */
public enum Stage {
  LLVM("LLVM IR"),
  TOKENS("tokens"),
  EVAL("the values of expressions"),
  AST("a tree"),
  SYMBOLS("a tree with types");

  private final String product;

  Stage(String product) {
    this.product = product;
  }

  /** What it prints, in words. */
  public String product() {
    return product;
  }

  /** Whether a line is a part of that, and so no message. */
  public boolean isProduct(String line) {
    return switch (this) {
      case LLVM -> Behaviour.isIr(line);
      case TOKENS -> TokenListing.isToken(line);
      case EVAL -> ExpectedValues.areValues(line);
      case AST, SYMBOLS -> ExpectedTree.isNode(line);
    };
  }
}
