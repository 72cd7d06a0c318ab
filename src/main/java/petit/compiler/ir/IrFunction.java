package petit.compiler.ir;

import petit.compiler.ir.Term.Call;
import petit.compiler.semantic.CheckedFunction;

/**
 * A function of the module: one of the program's, or a copy that a pass has made of one.
 *
 * @param name a copy's has a dot, which no name in Petit can
 * @param function gives it its parameters and its result type
 */
public record IrFunction(String name, Role role, CheckedFunction function, Term body) {
  /** What it is there for. */
  public enum Role {
    FUNCTION(""),
    CACHED(", through the cache"),
    CACHE_MISS(", when the cache misses"),
    CACHE_OFF(", once the cache is off"),
    INLINED(", copied to be inlined");

    private final String remark;

    Role(String remark) {
      this.remark = remark;
    }

    /** What to say after its signature. */
    public String remark() {
      return remark;
    }
  }

  IrFunction withBody(Term other) {
    return new IrFunction(name, role, function, other);
  }

  /** A copy, in which what were calls to the routine itself go to {@code next}. */
  IrFunction copy(String newName, Role newRole, String next) {
    return new IrFunction(newName, newRole, function, redirect(body, next));
  }

  private Term redirect(Term term, String next) {
    Term done = term.map(part -> redirect(part, next));
    return done instanceof Call call && call.callee().equals(name) && call.kind() == Call.Kind.PLAIN
        ? new Call(call.kind(), next, call.arguments(), call.type(), call.origin())
        : done;
  }
}
