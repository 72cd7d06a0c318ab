package petit.compiler.semantic;

import java.util.List;
import petit.compiler.ast.Type;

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

  private final String petitName;
  private final Type resultType;
  private final Type parameterType;
  private final int parameterCount;
  private final String signature;

  Builtin(String petitName, Type resultType, Type parameterType, String... parameters) {
    this.petitName = petitName;
    this.resultType = resultType;
    this.parameterType = parameterType;
    this.parameterCount = parameters.length;
    String typed = parameterType + " " + String.join(", " + parameterType + " ", parameters);
    this.signature = petitName + "(" + typed + ")";
  }

  public String petitName() {
    return petitName;
  }

  /** Whether a program may define a function of this name in its place. */
  boolean isReplaceable() {
    return this == GET || this == SET;
  }

  /** The built-in that a call means when its first argument is a double. */
  Builtin forDouble() {
    return this == WRITE ? WRITE_DOUBLE : this == READ ? READ_DOUBLE : this;
  }

  @Override
  public int parameterCount() {
    return parameterCount;
  }

  @Override
  public Type parameterType(int index) {
    return parameterType;
  }

  @Override
  public Type resultType() {
    return resultType;
  }

  @Override
  public String signature() {
    return signature;
  }
}
