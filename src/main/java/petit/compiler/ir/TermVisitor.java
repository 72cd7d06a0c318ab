package petit.compiler.ir;

import petit.compiler.ir.Term.Arithmetic;
import petit.compiler.ir.Term.BuiltinCall;
import petit.compiler.ir.Term.CacheCall;
import petit.compiler.ir.Term.Constant;
import petit.compiler.ir.Term.ExactQuotient;
import petit.compiler.ir.Term.FunctionCall;
import petit.compiler.ir.Term.If;
import petit.compiler.ir.Term.Remainder;
import petit.compiler.ir.Term.VariableUse;

/** A walk over terms. When you add a kind, javac lists every walk that lacks its method. */
public interface TermVisitor<R> {
  R visitConstant(Constant constant);

  R visitVariableUse(VariableUse use);

  R visitArithmetic(Arithmetic arithmetic);

  R visitIf(If conditional);

  R visitFunctionCall(FunctionCall call);

  R visitBuiltinCall(BuiltinCall call);

  R visitRemainder(Remainder remainder);

  R visitExactQuotient(ExactQuotient quotient);

  R visitCacheCall(CacheCall call);
}
