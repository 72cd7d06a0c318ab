package petit.compiler.symbols;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Parameter;
import petit.compiler.ast.Type;
import petit.compiler.source.Span;

/** The functions that every program has. {@code write} and {@code read} come in both types. */
public enum Builtin implements Callee {
  WRITE("write", Type.INTEGER, Type.INTEGER, "value"),
  READ("read", Type.INTEGER, Type.INTEGER, "again"),
  SET("set", Type.INTEGER, Type.INTEGER, "address", "value"),
  GET("get", Type.INTEGER, Type.INTEGER, "address"),
  WRITE_DOUBLE("write", Type.INTEGER, Type.DOUBLE, "value"),
  READ_DOUBLE("read", Type.DOUBLE, Type.DOUBLE, "again");

  /** One for each name, in the order in which {@code -s} lists them. */
  public static final List<Builtin> NAMED = List.of(WRITE, READ, SET, GET);

  /** How many addresses {@code get} and {@code set} have. */
  public static final int MEMORY_SIZE = 1 << 28;

  private final String identifier;
  private final Type resultType;

  @SuppressWarnings("ImmutableEnumChecker") // It is made by List.copyOf.
  private final List<Parameter> parameters;

  Builtin(String identifier, Type resultType, Type parameterType, String... parameterNames) {
    this.identifier = identifier;
    this.resultType = resultType;
    List<Parameter> list = new ArrayList<>();
    for (String name : parameterNames) {
      list.add(new Parameter(parameterType, 0, name, 0));
    }
    parameters = List.copyOf(list);
  }

  /** Whether a program may define a function of this name in its place. */
  public boolean isReplaceable() {
    return this == GET || this == SET;
  }

  /** The built-in that a call means when its first argument is a double. */
  public Builtin forDouble() {
    return this == WRITE ? WRITE_DOUBLE : this == READ ? READ_DOUBLE : this;
  }

  @Override
  public String identifier() {
    return identifier;
  }

  @Override
  public @Nullable Span declaration() {
    return null;
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public InferredType result() {
    return InferredType.of(resultType);
  }

  @Override
  public boolean hasEffects() {
    return true;
  }
}
