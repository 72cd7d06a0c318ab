package petit.compiler.optimizer;

import java.util.HashSet;
import java.util.Set;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.semantic.CheckedFunction;

/**
 * Finds a function that only seems tree-recursive, because it repeats one call that divides its
 * argument, as in {@code pow(b, e / 2) * pow(b, e / 2)}. LLVM usually makes that call once, unless
 * it could end the program. If LLVM does not, the division still keeps the recursion shallow.
 * Caching or self-inlining would hide from LLVM that the calls are the same.
 */
final class RepeatedCalls {
  /** A function with more different calls is not worth the search. */
  private static final int MOST_CALLS = 8;

  private final CheckedFunction function;
  private boolean isTree;

  private RepeatedCalls(CheckedFunction function) {
    this.function = function;
  }

  static boolean areMergedByLlvm(CheckedFunction function) {
    RepeatedCalls finder = new RepeatedCalls(function);
    finder.callsIn(function.body());
    return !finder.isTree && !function.symbol().mayDivideByZero();
  }

  /** The texts of the recursive calls that an expression may make. */
  private Set<String> callsIn(Expression expression) {
    Set<String> calls = new HashSet<>();
    if (expression instanceof Conditional conditional) {
      calls.addAll(callsIn(conditional.thenBranch()));
      calls.addAll(callsIn(conditional.elseBranch()));
      addOnSamePath(calls, callsIn(conditional.condition()));
    } else {
      expression.parts().forEach(part -> addOnSamePath(calls, callsIn(part)));
    }
    if (!isTree && expression instanceof Call call && call.name().equals(function.name())) {
      addOnSamePath(calls, Set.of(function.symbol().source().text(call.span()).replace(" ", "")));
    }
    isTree |= calls.size() > MOST_CALLS;
    return isTree ? Set.of() : calls;
  }

  private void addOnSamePath(Set<String> calls, Set<String> more) {
    boolean hasTwo = !calls.isEmpty() && !more.isEmpty();
    calls.addAll(more);
    isTree |= hasTwo && (calls.size() > 1 || !calls.iterator().next().contains("/"));
  }
}
