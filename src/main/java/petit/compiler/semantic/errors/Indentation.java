package petit.compiler.semantic.errors;

import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Log;
import petit.compiler.source.Source;
import petit.compiler.source.Span;

/** Warns of a line that is laid out as the step after an {@code if}, but joins its else-branch. */
public final class Indentation {
  private Indentation() {}

  public static void check(Conditional conditional, Source source, Log log) {
    if (followsElse(conditional, source)) {
      return; // It is checked with the first `if` of its chain.
    }
    Expression branch = conditional.elseBranch();
    while (branch instanceof Conditional next && followsElse(next, source)) {
      branch = next.elseBranch();
    }
    if (branch.end() != conditional.end()) {
      return; // The branch is in parentheses.
    }
    // a + b + c is (a + b) + c, so following the left operands goes from the last + to the first.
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
    int branch = binary.start();
    if (!isFirstOnLine(start, source) || column(start, source) >= column(branch, source)) {
      return false; // A line that is level with the branch, or further in, goes on with it.
    } else if (isFirstOnLine(branch, source)) {
      return column(start, source) <= indentedColumn(conditional.start(), source);
    }
    int ifColumn = column(conditional.start(), source);
    return column(start, source) <= indentedColumn(branch, source)
        || column(start, source) == ifColumn
        || column(operand, source) == ifColumn
        || (column(start, source) < ifColumn && isStep(binary.left()));
  }

  /** Whether it is written only for its effect, or to do nothing. Its value is always 0. */
  private static boolean isStep(Expression expression) {
    return (expression instanceof Natural number && number.value() == 0)
        || (expression instanceof Call call && call.name().equals("write"));
  }

  private static boolean followsElse(Conditional conditional, Source source) {
    int start = conditional.start() - "else ".length();
    return start >= 0 && source.text().startsWith("else ", start);
  }

  /** Where the right operand starts, with its parentheses. The tree does not keep those. */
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
