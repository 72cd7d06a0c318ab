package petit.compiler.ast;

import java.util.List;
import petit.compiler.source.Span;

/** Anything that has a value. Parentheses leave no node. */
public sealed interface Expression {
  /**
   * This expression's number among those of its function, counted from 0. The tree never changes,
   * so later stages keep what they learn in arrays with this index.
   */
  int id();

  int start();

  int end();

  default Span span() {
    return new Span(start(), end());
  }

  /** The expressions directly inside it, from left to right. */
  default List<Expression> parts() {
    if (this instanceof Binary it) {
      return List.of(it.left(), it.right());
    } else if (this instanceof Conditional it) {
      return List.of(it.condition(), it.thenBranch(), it.elseBranch());
    }
    return this instanceof Call it ? it.arguments() : List.of();
  }

  <R> R accept(Visitor<R> visitor);

  /** A pass over expressions, with a method for each kind. */
  interface Visitor<R> {
    R visitVariable(Variable variable);

    R visitNatural(Natural natural);

    R visitDecimal(Decimal decimal);

    R visitCall(Call call);

    R visitConditional(Conditional conditional);

    R visitBinary(Binary binary);

    R visitUnparsed(Unparsed unparsed);
  }

  /** A use of a parameter. */
  record Variable(int id, String name, int start) implements Expression {
    @Override
    public int end() {
      return start + name.length();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVariable(this);
    }
  }

  /** An integer literal, as written. */
  record Natural(int id, String text, int start) implements Expression {
    /** The value, or -1 if it does not fit in an {@code integer}. */
    public int value() {
      long value = 0;
      for (int i = 0; i < text.length(); i++) {
        value = value * 10 + (text.charAt(i) - '0');
        if (value > Integer.MAX_VALUE) {
          return -1;
        }
      }
      return (int) value;
    }

    @Override
    public int end() {
      return start + text.length();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNatural(this);
    }
  }

  /** A double literal, as written, and the double nearest to it. */
  record Decimal(int id, String text, double value, int start) implements Expression {
    @Override
    public int end() {
      return start + text.length();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDecimal(this);
    }
  }

  /** {@code name(arguments)}. */
  record Call(int id, String name, List<Expression> arguments, int start, int end)
      implements Expression {
    public Call {
      arguments = List.copyOf(arguments);
    }

    public Span nameSpan() {
      return Span.of(start, name);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCall(this);
    }
  }

  /** {@code if condition then thenBranch else elseBranch}. */
  record Conditional(
      int id,
      Expression condition,
      Expression thenBranch,
      Expression elseBranch,
      int start,
      int end)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConditional(this);
    }
  }

  /** {@code left operator right}. */
  record Binary(
      int id,
      Expression left,
      Operator operator,
      Expression right,
      int start,
      int operatorStart,
      int end)
      implements Expression {
    public Span operatorSpan() {
      return Span.of(operatorStart, operator.sign());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBinary(this);
    }
  }

  /** In place of a body that has a syntax error. Only the front end ever meets one. */
  record Unparsed(int start, int end) implements Expression {
    @Override
    public int id() {
      return 0;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitUnparsed(this);
    }
  }
}
