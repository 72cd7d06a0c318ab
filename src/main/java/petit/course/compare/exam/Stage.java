package petit.course.compare.exam;

import petit.course.compare.answer.Behaviour;
import petit.course.compare.answer.Listing;
import petit.course.compare.answer.Tree;
import petit.course.compare.answer.Values;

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
      case TOKENS -> Listing.isToken(line);
      case EVAL -> Values.areValues(line);
      case AST, SYMBOLS -> Tree.isNode(line);
    };
  }
}
