package petit.compiler.optimizer;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.ir.IrFunction;
import petit.compiler.ir.IrFunction.Role;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.Recursion;

/**
 * Inlines a tree-recursive function without effects into itself. It becomes a ring of copies, each
 * calling the next, and all but the first are marked for LLVM to inline.
 *
 * <p>LLVM never does that alone. It saves calls, and LLVM can then see that {@code f(n - 1)} and
 * {@code f(n - 2)} both call {@code f(n - 3)}, and make that call once. It only ever inlines and
 * merges as its own rules allow, so results and errors cannot change.
 */
final class SelfInlining {
  /** The most expressions that a function may grow to. */
  private static final int BUDGET = 600;

  private static final int MOST_COPIES = 12;

  private SelfInlining() {}

  static List<IrFunction> rewrite(IrFunction original) {
    boolean callsItself = original.role() == Role.FUNCTION || original.role() == Role.CACHE_OFF;
    if (!callsItself || !isPureTreeRecursion(original.checked())) {
      return List.of(original);
    }
    int size = 1 + copies(original.checked());
    List<IrFunction> ring = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      ring.add(
          FunctionCopier.copy(
              original,
              name(original, i),
              i == 0 ? original.role() : Role.INLINED,
              name(original, (i + 1) % size)));
    }
    return ring;
  }

  private static String name(IrFunction first, int place) {
    return place == 0 ? first.name() : first.checked().name() + "." + place;
  }

  /** How many levels of its own calls the budget has room for. */
  private static int copies(CheckedFunction function) {
    int calls = function.recursion().innerCalls();
    int size = function.declaration().size();
    int copies = 0;
    for (long grown = size + (long) calls * size;
        grown <= BUDGET && copies < MOST_COPIES;
        copies++) {
      grown = size + calls * grown;
    }
    return copies;
  }

  static boolean isPureTreeRecursion(CheckedFunction function) {
    Recursion recursion = function.recursion();
    return recursion.mostCalls() >= 2
        && !recursion.isEndless()
        && !function.symbol().hasEffects()
        && !RepeatedCalls.areMergedByLlvm(function);
  }
}
