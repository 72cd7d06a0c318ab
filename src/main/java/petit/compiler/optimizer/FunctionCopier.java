package petit.compiler.optimizer;

import petit.compiler.ir.IrFunction;
import petit.compiler.ir.IrFunction.Role;
import petit.compiler.ir.Term;
import petit.compiler.ir.Term.CallKind;
import petit.compiler.ir.Term.FunctionCall;

/** Copies a function, and sends its plain calls to itself to another function. */
final class FunctionCopier extends TermRewriter {
  private final String oldCallee;
  private final String newCallee;

  private FunctionCopier(String oldCallee, String newCallee) {
    this.oldCallee = oldCallee;
    this.newCallee = newCallee;
  }

  static IrFunction copy(IrFunction function, String name, Role role, String newCallee) {
    Term body = function.body().accept(new FunctionCopier(function.name(), newCallee));
    return new IrFunction(name, role, function.checked(), function.tailCalls(), body);
  }

  @Override
  public Term visitFunctionCall(FunctionCall it) {
    boolean redirected = it.kind() == CallKind.PLAIN && it.callee().equals(oldCallee);
    String callee = redirected ? newCallee : it.callee();
    return new FunctionCall(it.kind(), callee, rewrite(it.arguments()), it.type(), it.origin());
  }
}
