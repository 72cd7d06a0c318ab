package petit.compiler.optimizer;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.ir.IrFunction;
import petit.compiler.ir.Term;
import petit.compiler.ir.Term.Arithmetic;
import petit.compiler.ir.Term.BuiltinCall;
import petit.compiler.ir.Term.CacheCall;
import petit.compiler.ir.Term.Constant;
import petit.compiler.ir.Term.ExactQuotient;
import petit.compiler.ir.Term.FunctionCall;
import petit.compiler.ir.Term.If;
import petit.compiler.ir.Term.Remainder;
import petit.compiler.ir.Term.VariableUse;
import petit.compiler.ir.TermVisitor;

/** Copies a term. A pass extends this, and overrides the methods for the terms that it changes. */
class TermRewriter implements TermVisitor<Term> {
  /** The function with its body rewritten. */
  IrFunction rewrite(IrFunction it) {
    return new IrFunction(
        it.name(), it.role(), it.checked(), it.tailCalls(), it.body().accept(this));
  }

  List<Term> rewrite(List<Term> terms) {
    List<Term> rewritten = new ArrayList<>();
    for (Term term : terms) {
      rewritten.add(term.accept(this));
    }
    return rewritten;
  }

  @Override
  public Term visitConstant(Constant it) {
    return it;
  }

  @Override
  public Term visitVariableUse(VariableUse it) {
    return it;
  }

  @Override
  public Term visitArithmetic(Arithmetic it) {
    return new Arithmetic(
        it.left().accept(this), it.operator(), it.right().accept(this), it.type(), it.origin());
  }

  @Override
  public Term visitIf(If it) {
    List<Term> parts = rewrite(List.of(it.condition(), it.thenBranch(), it.elseBranch()));
    return new If(parts.get(0), parts.get(1), parts.get(2), it.isTail(), it.type(), it.origin());
  }

  @Override
  public Term visitFunctionCall(FunctionCall it) {
    return new FunctionCall(
        it.kind(), it.callee(), rewrite(it.arguments()), it.type(), it.origin());
  }

  @Override
  public Term visitBuiltinCall(BuiltinCall it) {
    return new BuiltinCall(it.builtin(), rewrite(it.arguments()), it.type(), it.origin());
  }

  @Override
  public Term visitCacheCall(CacheCall it) {
    return new CacheCall(it.operation(), rewrite(it.arguments()), it.type(), it.origin());
  }

  // The operands of these two are always variables or constants.

  @Override
  public Term visitRemainder(Remainder it) {
    return it;
  }

  @Override
  public Term visitExactQuotient(ExactQuotient it) {
    return it;
  }
}
