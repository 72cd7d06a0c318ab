package petit.compiler.semantic;

import petit.compiler.ast.Type;

/** What the checker knows of an expression's type. A checked program has only the first two. */
enum InferredType {
  INTEGER,
  DOUBLE,
  /** Comes from a call to the function whose result type is being inferred. */
  PENDING,
  /** Comes from an error already reported. It fits everywhere, so no second error follows. */
  BROKEN;

  static InferredType of(Type type) {
    return type == Type.INTEGER ? INTEGER : DOUBLE;
  }

  boolean isKnown() {
    return this == INTEGER || this == DOUBLE;
  }

  Type type() {
    if (!isKnown()) {
      throw new IllegalStateException("no type: " + this);
    }
    return this == INTEGER ? Type.INTEGER : Type.DOUBLE;
  }

  boolean clashesWith(InferredType other) {
    return this != other && isKnown() && other.isKnown();
  }

  /** The typing of an operator or {@code if} with these two sides. */
  InferredType join(InferredType other) {
    if (this == other || other == PENDING) {
      return this;
    }
    return this == PENDING ? other : BROKEN;
  }
}
