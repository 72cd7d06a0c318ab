package petit.compiler.optimizer;

import petit.compiler.semantic.CheckedFunction;

/**
 * From {@code -O2} on, has a tree-recursive function without effects remember its results.
 *
 * <p>Such a function gives the same result for the same arguments, or else ends the program, so a
 * remembered result is as good as a call. Many, such as binomials, ask the same question again and
 * again. For those that do not, the cache switches itself off. The code grows by one copy of the
 * function, and a wrapper.
 */
public final class Caching {
  public static final int MOST_PARAMETERS = 4;

  private Caching() {}

  /** Ask it only for a whole program: C may call a library from several threads. */
  public static boolean applies(CheckedFunction function, int level) {
    return SelfInlining.isPureTreeRecursion(function)
        && level >= 2
        && function.recursion().innerCalls() >= 2
        && function.parameterCount() <= MOST_PARAMETERS;
  }
}
