package petit.compiler.optimizer;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.semantic.CheckedFunction;

/**
 * Finds a function that only seems tree-recursive, because it repeats one call, as in {@code pow(b,
 * e / 2) * pow(b, e / 2)}. LLVM makes that call once, unless it could end the program.
 */
final class RepeatedCalls {
  private RepeatedCalls() {}

  static boolean areMergedByLlvm(CheckedFunction function) {
    return !function.symbol().mayDivideByZero()
        && distinctCalls(function.body(), function).size() < 2;
  }

  /** The texts of the recursive calls on one path through an expression. It stops at two. */
  private static Set<String> distinctCalls(Expression expression, CheckedFunction function) {
    Set<String> calls = new HashSet<>();
    if (expression instanceof Conditional conditional) {
      Set<String> one = distinctCalls(conditional.thenBranch(), function);
      Set<String> other = distinctCalls(conditional.elseBranch(), function);
      calls.addAll(one.size() >= other.size() ? one : other);
    }
    for (Expression part :
        expression instanceof Conditional it ? List.of(it.condition()) : expression.parts()) {
      if (calls.size() < 2) {
        calls.addAll(distinctCalls(part, function));
      }
    }
    if (calls.size() < 2
        && expression instanceof Call call
        && call.name().equals(function.name())) {
      calls.add(
          function.symbol().source().text().substring(call.start(), call.end()).replace(" ", ""));
    }
    return calls;
  }
}
