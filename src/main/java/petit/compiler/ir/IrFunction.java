package petit.compiler.ir;

import petit.compiler.semantic.CheckedFunction;

/**
 * A function of the module: one of the program's, or a copy that a pass has made of one.
 *
 * @param name a copy's name has a dot, which no name in Petit can have
 * @param checked the program's function, which gives it its parameters and its result type
 */
public record IrFunction(
    String name, Role role, CheckedFunction checked, TailCalls tailCalls, Term body) {
  /** Why it is in the module. */
  public enum Role {
    FUNCTION(""),
    CACHE_SWITCH(", with or without the cache"),
    CACHED(", through the cache"),
    CACHE_MISS(", when the cache misses"),
    CACHE_OFF(", once the cache is off"),
    INLINED(", copied to be inlined");

    /** What a comment says after the function's signature. */
    public final String comment;

    Role(String comment) {
      this.comment = comment;
    }
  }

  /** Whether the body has tail calls, and what they become. */
  public enum TailCalls {
    NONE,
    CALLS,
    /** Jumps back to the start of the function. */
    JUMPS
  }
}
