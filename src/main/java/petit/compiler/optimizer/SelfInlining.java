package petit.compiler.optimizer;

import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.Recursion;

/**
 * From {@code -O2} on, inlines a tree-recursive function without effects into itself.
 *
 * <p>LLVM never does that alone. It saves calls, and LLVM can then see that {@code f(n - 1)} and
 * {@code f(n - 2)} both call {@code f(n - 3)}, and make that call once. It only ever inlines and
 * merges as its own rules allow, so results and errors cannot change.
 */
public final class SelfInlining {
  /** The most expressions that a function may grow to. */
  private static final int BUDGET = 600;

  private static final int MOST_COPIES = 12;

  private SelfInlining() {}

  /** How many levels of its own calls to inline into the function. */
  public static int copies(CheckedFunction function, int level) {
    if (level < 2 || !isPureTreeRecursion(function)) {
      return 0;
    }
    Recursion recursion = function.recursion();
    int size = function.declaration().size();
    int copies = 0;
    long grown = size + (long) recursion.innerCalls() * size;
    for (; grown <= BUDGET && copies < MOST_COPIES; copies++) {
      grown = size + recursion.innerCalls() * grown;
    }
    return copies;
  }

  static boolean isPureTreeRecursion(CheckedFunction function) {
    Recursion recursion = function.recursion();
    return recursion.mostOnOnePath() >= 2 && !recursion.endless() && !function.hasEffects();
  }
}
