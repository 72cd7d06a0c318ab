package petit.compiler.semantic;

import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Function;

/**
 * How a function calls itself.
 *
 * @param tailCalls how many of those calls have nothing left to do after them
 * @param innerCalls how many have
 * @param mostOnOnePath the most calls of either kind that one run of the body can make
 * @param fewestOnOnePath the fewest
 */
public record Recursion(int tailCalls, int innerCalls, int mostOnOnePath, int fewestOnOnePath) {
  static final Recursion NONE = new Recursion(0, 0, 0, 0);

  private static final Recursion TAIL_CALL = new Recursion(1, 0, 1, 1);

  /** Whether every path calls the function again, so that it never returns. */
  public boolean endless() {
    return fewestOnOnePath > 0;
  }

  static Recursion of(Function function) {
    return in(function.body(), function.name());
  }

  /** The calls to {@code name} in an expression that is itself in tail position. */
  private static Recursion in(Expression expression, String name) {
    if (expression instanceof Conditional conditional) {
      Recursion branches =
          in(conditional.thenBranch(), name).or(in(conditional.elseBranch(), name));
      return in(conditional.condition(), name).then(branches);
    } else if (expression instanceof Binary binary) {
      return in(binary.left(), name).then(in(binary.right(), name)).then(NONE);
    } else if (expression instanceof Call call) {
      Recursion arguments = NONE;
      for (Expression argument : call.arguments()) {
        arguments = arguments.then(in(argument, name));
      }
      return arguments.then(call.name().equals(name) ? TAIL_CALL : NONE);
    }
    return NONE;
  }

  /** This followed by more work, which takes this out of tail position. */
  private Recursion then(Recursion next) {
    return new Recursion(
        next.tailCalls,
        tailCalls + innerCalls + next.innerCalls,
        mostOnOnePath + next.mostOnOnePath,
        fewestOnOnePath + next.fewestOnOnePath);
  }

  private Recursion or(Recursion other) {
    return new Recursion(
        tailCalls + other.tailCalls,
        innerCalls + other.innerCalls,
        Math.max(mostOnOnePath, other.mostOnOnePath),
        Math.min(fewestOnOnePath, other.fewestOnOnePath));
  }
}
