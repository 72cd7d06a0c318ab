package petit.compiler.ir;

import java.util.List;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Type;
import petit.compiler.symbols.Builtin;
import petit.compiler.symbols.VariableSymbol;

/** An expression as the back end sees it: it has its type, and no name is left to look up. */
public sealed interface Term {
  Type type();

  /** The expression that it comes from, for debuggers, errors and pictures. */
  Expression origin();

  <R> R accept(TermVisitor<R> visitor);

  /** A double can hold any value of either type. */
  record Constant(double value, Type type, Expression origin) implements Term {
    @Override
    public <R> R accept(TermVisitor<R> visitor) {
      return visitor.visitConstant(this);
    }
  }

  record VariableUse(VariableSymbol variable, Type type, Expression origin) implements Term {
    @Override
    public <R> R accept(TermVisitor<R> visitor) {
      return visitor.visitVariableUse(this);
    }
  }

  record Arithmetic(Term left, Operator operator, Term right, Type type, Expression origin)
      implements Term {
    /** Whether it could be an integer division by zero, so that it needs a check at run time. */
    public boolean mayDivideByZero() {
      boolean safeDivisor = right instanceof Constant divisor && divisor.value() != 0;
      return type == Type.INTEGER && operator.divides() && !safeDivisor;
    }

    @Override
    public <R> R accept(TermVisitor<R> visitor) {
      return visitor.visitArithmetic(this);
    }
  }

  /** {@code isTail} means that each branch may return from the function by itself. */
  record If(
      Term condition,
      Term thenBranch,
      Term elseBranch,
      boolean isTail,
      Type type,
      Expression origin)
      implements Term {
    @Override
    public <R> R accept(TermVisitor<R> visitor) {
      return visitor.visitIf(this);
    }
  }

  /** What a call does with the stack. */
  enum CallKind {
    PLAIN,
    /** A function's call to itself with nothing left to do. It must take no stack. */
    TAIL,
    /** Part of a recursion without end. It must take stack, or the overflow would never show. */
    ENDLESS
  }

  record FunctionCall(
      CallKind kind, String callee, List<Term> arguments, Type type, Expression origin)
      implements Term {
    @Override
    public <R> R accept(TermVisitor<R> visitor) {
      return visitor.visitFunctionCall(this);
    }
  }

  record BuiltinCall(Builtin builtin, List<Term> arguments, Type type, Expression origin)
      implements Term {
    @Override
    public <R> R accept(TermVisitor<R> visitor) {
      return visitor.visitBuiltinCall(this);
    }
  }

  // Only the optimizer makes the rest.

  /** The remainder of an integer division. */
  record Remainder(Arithmetic division, Type type, Expression origin) implements Term {
    @Override
    public <R> R accept(TermVisitor<R> visitor) {
      return visitor.visitRemainder(this);
    }
  }

  /** An integer division by a power of two, whose remainder is known to be 0. */
  record ExactQuotient(Term dividend, Constant divisor, Type type, Expression origin)
      implements Term {
    @Override
    public <R> R accept(TermVisitor<R> visitor) {
      return visitor.visitExactQuotient(this);
    }
  }

  /** The functions of {@code cache.ll}. */
  enum CacheOperation {
    CACHE_IS_OFF,
    CACHE_CALLS,
    CACHE_HAS,
    CACHE_GET,
    CACHE_PUT,
    TO_DOUBLE,
    TO_INTEGER
  }

  record CacheCall(CacheOperation operation, List<Term> arguments, Type type, Expression origin)
      implements Term {
    @Override
    public <R> R accept(TermVisitor<R> visitor) {
      return visitor.visitCacheCall(this);
    }
  }
}
