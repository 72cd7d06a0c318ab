package petit.compiler.symbols;

import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Type;

/** What the checker knows of an expression's type. A correct program has only the first two. */
public enum InferredType {
  INTEGER,
  DOUBLE,
  /** The type of a function's call to itself, while its result type is being inferred. */
  PENDING,
  /** The type of an error that is already reported. It fits everywhere, so no second follows. */
  BROKEN;

  public static InferredType of(Type type) {
    return type == Type.INTEGER ? INTEGER : DOUBLE;
  }

  public boolean isKnown() {
    return this == INTEGER || this == DOUBLE;
  }

  public Type type() {
    if (!isKnown()) {
      throw new IllegalStateException("no type: " + this);
    }
    return this == INTEGER ? Type.INTEGER : Type.DOUBLE;
  }

  public @Nullable Type typeIfKnown() {
    return isKnown() ? type() : null;
  }

  public boolean clashesWith(InferredType other) {
    return this != other && isKnown() && other.isKnown();
  }

  /** The type of an operator or {@code if} with these two sides. */
  public InferredType join(InferredType other) {
    if (this == other || other == PENDING) {
      return this;
    }
    return this == PENDING ? other : BROKEN;
  }
}
