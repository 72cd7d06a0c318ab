package petit.optimizer;

import petit.semantic.CheckedFunction;
import petit.semantic.Recursion;

/**
 * From {@code -O2} on, inlines a tree-recursive function without effects into itself.
 *
 * <p>LLVM never does that alone. Once it is done, LLVM sees that {@code f(n - 1)} and {@code f(n -
 * 2)} both call {@code f(n - 3)}, and makes that call once. It only ever inlines and merges as its
 * own rules allow, so results and errors cannot change.
 */
public final class SelfInlining {
  /** The most expressions that a function may grow to. */
  private static final int BUDGET = 600;

  private static final int MOST_COPIES = 4;

  private SelfInlining() {}

  /** How many levels of its own calls to inline into the function. */
  public static int copies(CheckedFunction function, int level) {
    Recursion recursion = function.recursion();
    if (level < 2
        || function.hasEffects()
        || recursion.mostOnOnePath() < 2
        || recursion.endless()) {
      return 0;
    }
    int size = function.declaration().size();
    int copies = 0;
    long grown = size + (long) recursion.innerCalls() * size;
    for (; grown <= BUDGET && copies < MOST_COPIES; copies++) {
      grown = size + recursion.innerCalls() * grown;
    }
    return copies;
  }
}
