package petit.compiler.optimizer;

import petit.compiler.ir.Term.Call;

/** Turns a function's tail calls to itself into jumps. LLVM can inline a loop, but no recursion. */
final class TailLoops {
  private TailLoops() {}

  static Term rewrite(Term term) {
    if (term instanceof Call call && call.kind() == Call.Kind.TAIL) {
      return new Call(Call.Kind.JUMP, call.callee(), call.arguments(), call.type(), call.origin());
    }
    return term instanceof Term.If ? term.map(TailLoops::rewrite) : term;
  }
}
