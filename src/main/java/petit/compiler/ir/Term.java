package petit.compiler.ir;

import java.util.List;
import java.util.function.UnaryOperator;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Type;

/** An expression as the back end sees it: typed, with no name left to look up. */
public sealed interface Term {
  Type type();

  /** The source text that it stands for, for debuggers and pictures. */
  Expression origin();

  /** The terms directly inside it, in order of evaluation. */
  default List<Term> parts() {
    return List.of();
  }

  /** The same term, with other parts. */
  default Term with(List<Term> parts) {
    return this;
  }

  /** The same term, with a change made to each part. */
  default Term map(UnaryOperator<Term> change) {
    Term[] parts = parts().toArray(new Term[0]);
    for (int i = 0; i < parts.length; i++) {
      parts[i] = change.apply(parts[i]);
    }
    return with(List.of(parts));
  }

  /** A double holds any value of either type. */
  record Constant(double value, Type type, Expression origin) implements Term {}

  record Parameter(int index, Type type, Expression origin) implements Term {}

  record Arithmetic(Term left, Operator operator, Term right, Type type, Binary origin)
      implements Term {
    @Override
    public List<Term> parts() {
      return List.of(left, right);
    }

    @Override
    public Term with(List<Term> parts) {
      return new Arithmetic(parts.get(0), operator, parts.get(1), type, origin);
    }
  }

  /** A division of integers that is wanted for what it leaves. */
  record Remainder(Arithmetic division, Expression origin) implements Term {
    @Override
    public Type type() {
      return Type.INTEGER;
    }
  }

  /** An integer division by a power of two, whose remainder is known to be 0. */
  record ExactQuotient(Arithmetic division, Expression origin) implements Term {
    @Override
    public Type type() {
      return Type.INTEGER;
    }
  }

  record If(Term condition, Term thenBranch, Term elseBranch, Type type, Expression origin)
      implements Term {
    @Override
    public List<Term> parts() {
      return List.of(condition, thenBranch, elseBranch);
    }

    @Override
    public Term with(List<Term> parts) {
      return new If(parts.get(0), parts.get(1), parts.get(2), type, origin);
    }
  }

  /** A call of one of the program's own routines. */
  record Call(Kind kind, String callee, List<Term> arguments, Type type, Expression origin)
      implements Term {
    /** What the call does with the stack. */
    public enum Kind {
      PLAIN,
      /** A routine's call to itself with nothing left to do. It must take no stack. */
      TAIL,
      /** The same, as a jump back to the routine's start. */
      JUMP,
      /** Part of a recursion without end. It must take stack, or the overflow would never show. */
      ENDLESS
    }

    @Override
    public List<Term> parts() {
      return arguments;
    }

    @Override
    public Term with(List<Term> parts) {
      return new Call(kind, callee, parts, type, origin);
    }
  }

  /** A call of the run-time support. */
  record Support(Primitive primitive, List<Term> arguments, Type type, Expression origin)
      implements Term {
    @Override
    public List<Term> parts() {
      return arguments;
    }

    @Override
    public Term with(List<Term> parts) {
      return new Support(primitive, parts, type, origin);
    }
  }
}
