package petit.compiler.semantic.errors;

import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Log;
import petit.compiler.source.Source;
import petit.compiler.source.Span;

/** Warns of a line that is laid out as the step after an {@code if}, but joins its else-branch. */
public final class Indentation {
  private Indentation() {}

  public static void check(Conditional conditional, Source source, Log log) {
    Expression branch = conditional.elseBranch();
    if (branch.end() != conditional.end()) {
      return; // The branch is in parentheses.
    }
    // A chain such as a + b + c leans left, so this goes from its last operator to its first.
    Binary first = null;
    for (Expression part = branch;
        part instanceof Binary binary && binary.start() == branch.start();
        part = binary.left()) {
      if (seemsToFollow(conditional, binary, source)) {
        first = binary;
      }
    }
    if (first != null) {
      String message =
          "this is part of the else-branch, but is indented as if it came after the `if`";
      log.report(
          Diagnostic.of(ErrorCode.MISLEADING_INDENTATION, first.operatorSpan(), message)
              .withNote(Span.of(conditional.start(), "if"), "the `if` is here")
              .withHelp(
                  "to do it after either branch, put the whole `if` in parentheses; otherwise indent it more"));
    }
  }

  /** Whether a line starts at the operator or its right operand, and looks outside the branch. */
  private static boolean seemsToFollow(Conditional conditional, Binary binary, Source source) {
    int operand = startOfOperand(binary, source.text());
    int start = isFirstOnLine(binary.position(), source) ? binary.position() : operand;
    if (!isFirstOnLine(start, source)) {
      return false;
    }
    int branch = conditional.elseBranch().start();
    int ifColumn = column(conditional.start(), source);
    if (isFirstOnLine(branch, source)) { // Lines that are level with the branch go on with it.
      return column(start, source) < column(branch, source)
          && column(start, source) <= indentedColumn(conditional.start(), source);
    }
    return column(start, source) <= indentedColumn(branch, source)
        || column(start, source) == ifColumn
        || column(operand, source) == ifColumn;
  }

  /** The tree's own offset would be inside any parentheses around the operand. */
  private static int startOfOperand(Binary binary, String text) {
    int at = binary.position() + 1;
    while (at < binary.right().start() && text.charAt(at) != '(') {
      at = text.startsWith("/*", at) ? text.indexOf("*/", at + 2) + 2 : at + 1;
    }
    return at;
  }

  private static boolean isFirstOnLine(int offset, Source source) {
    int at = offset;
    while (at > 0 && isBlank(source.text().charAt(at - 1))) {
      at--;
    }
    return source.startsLine(at);
  }

  /** The column at which the text starts, on the line that holds the offset. */
  private static int indentedColumn(int offset, Source source) {
    int at = source.lineAround(offset).start();
    while (isBlank(source.text().charAt(at))) {
      at++;
    }
    return column(at, source);
  }

  private static int column(int offset, Source source) {
    return source.position(offset).column();
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }
}
