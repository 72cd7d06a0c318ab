package petit.compiler.llvm;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ir.IrFunction;
import petit.compiler.semantic.CheckedFunction;

/**
 * Finds the functions that LLVM must not inline.
 *
 * <p>LLVM inlines an internal function that has only one caller, whatever its size. In a chain of
 * such functions, each one then holds all those before it, and is optimised with them again. That
 * takes quadratic time, or worse. So this cuts the chain.
 */
final class InliningLimit {
  /**
   * In expressions. It is near the size up to which LLVM inlines a function with several callers.
   */
  private static final int LARGEST_INLINED = 100;

  private InliningLimit() {}

  /** The names of the functions that are too large, together with all that is inlined into them. */
  static Set<String> exceededBy(List<IrFunction> functions) {
    Set<String> tooLarge = new HashSet<>();
    Map<String, Integer> inlinedSizes = new HashMap<>();
    for (IrFunction function : functions) {
      CheckedFunction checked = function.checked();
      int size = checked.declaration().size();
      for (Expression part : checked.body().subexpressions()) {
        if (part instanceof Call call && !call.name().equals(checked.name())) {
          size += inlinedSizes.getOrDefault(call.name(), 0);
        }
      }
      if (size > LARGEST_INLINED) {
        tooLarge.add(checked.name());
      } else {
        inlinedSizes.put(checked.name(), size);
      }
    }
    return tooLarge;
  }
}
