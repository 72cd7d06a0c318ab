package petit.compiler.ast;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.source.Span;

/** Anything that has a value. Parentheses leave no node. */
public sealed interface Expression {
  /**
   * This expression's number in its function, counted from 0. The tree never changes, so the
   * checker keeps what it learns in arrays with this index.
   */
  int id();

  /** The offset of its first character in the source. */
  int start();

  /** The offset just after its last character. */
  int end();

  /** The expressions directly inside it, from left to right. */
  List<Expression> parts();

  /** Calls the visitor's method for this kind of expression. */
  <R> R accept(ExpressionVisitor<R> visitor);

  default Span span() {
    return new Span(start(), end());
  }

  /** The offset that a debugger or a run-time error points at. */
  default int position() {
    return start();
  }

  /** This expression and all that are inside it, at any depth. */
  default List<Expression> subexpressions() {
    List<Expression> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).parts());
    }
    return all;
  }

  /** A use of a parameter. */
  record Variable(int id, String name, int start, int end) implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of();
    }

    @Override
    public <R> R accept(ExpressionVisitor<R> visitor) {
      return visitor.visitVariable(this);
    }
  }

  /** An integer literal, as written. */
  record Natural(int id, String text, int start, int end) implements Expression {
    /** The value, or -1 if it does not fit in an {@code integer}. */
    public int value() {
      long value = 0;
      for (int i = 0; i < text.length() && value <= Integer.MAX_VALUE; i++) {
        value = 10 * value + (text.charAt(i) - '0');
      }
      return value <= Integer.MAX_VALUE ? (int) value : -1;
    }

    @Override
    public List<Expression> parts() {
      return List.of();
    }

    @Override
    public <R> R accept(ExpressionVisitor<R> visitor) {
      return visitor.visitNatural(this);
    }
  }

  /** A double literal, as written. */
  record Decimal(int id, String text, int start, int end) implements Expression {
    /** The nearest double, which may be infinity. */
    public double value() {
      return Double.parseDouble(text);
    }

    @Override
    public List<Expression> parts() {
      return List.of();
    }

    @Override
    public <R> R accept(ExpressionVisitor<R> visitor) {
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
    public List<Expression> parts() {
      return arguments;
    }

    @Override
    public <R> R accept(ExpressionVisitor<R> visitor) {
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
    public List<Expression> parts() {
      return List.of(condition, thenBranch, elseBranch);
    }

    @Override
    public <R> R accept(ExpressionVisitor<R> visitor) {
      return visitor.visitConditional(this);
    }
  }

  /** {@code left operator right}. Its position is that of the operator. */
  record Binary(
      int id,
      Expression left,
      Operator operator,
      Expression right,
      int start,
      int position,
      int end)
      implements Expression {
    public Span operatorSpan() {
      return Span.of(position, operator.sign());
    }

    @Override
    public List<Expression> parts() {
      return List.of(left, right);
    }

    @Override
    public <R> R accept(ExpressionVisitor<R> visitor) {
      return visitor.visitBinary(this);
    }
  }

  /** Takes the place of a function's body that has a syntax error. */
  record Unparsed(int id, int start, int end) implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of();
    }

    @Override
    public <R> R accept(ExpressionVisitor<R> visitor) {
      return visitor.visitUnparsed(this);
    }
  }
}
