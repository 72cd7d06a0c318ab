package petit.compiler.semantic;

import java.util.BitSet;
import petit.compiler.ast.Expression;

/**
 * How a function calls itself.
 *
 * @param tailPositions the ids of the expressions after which the function has nothing left to do
 * @param tailCalls how many of its calls to itself are in such a position
 * @param innerCalls how many of its calls to itself are not in such a position
 * @param fewestCalls the fewest calls to itself that one run of the body makes
 * @param mostCalls the most calls to itself that one run of the body makes
 */
public record Recursion(
    BitSet tailPositions, int tailCalls, int innerCalls, int fewestCalls, int mostCalls) {
  static final Recursion NONE = new Recursion(new BitSet(), 0, 0, 0, 0);

  /** Always false in a function that does not call itself, where it makes no difference. */
  public boolean isInTailPosition(Expression expression) {
    return tailPositions.get(expression.id());
  }

  /** Whether every path calls the function again, so that it never returns. */
  public boolean isEndless() {
    return fewestCalls > 0;
  }
}
