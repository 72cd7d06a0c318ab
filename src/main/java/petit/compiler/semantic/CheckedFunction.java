package petit.compiler.semantic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.Function;
import petit.compiler.ast.Parameter;
import petit.compiler.ast.Type;
import petit.compiler.source.Source;

/** A function of the program, with a type for each expression and a symbol for each name. */
public final class CheckedFunction implements Callee {
  private final Source source;
  private final Function declaration;

  // The checker fills these in, and nothing changes them afterwards. Arrays go by expression id.
  final InferredType[] typings;
  final Symbol[] symbols;
  InferredType result = InferredType.PENDING;
  Recursion recursion = Recursion.NONE;
  boolean hasEffects;

  CheckedFunction(Source source, Function declaration) {
    this.source = source;
    this.declaration = declaration;
    this.typings = new InferredType[declaration.size()];
    this.symbols = new Symbol[declaration.size()];
  }

  public Source source() {
    return source;
  }

  public Function declaration() {
    return declaration;
  }

  public String name() {
    return declaration.name();
  }

  public Expression body() {
    return declaration.body();
  }

  public Type typeOf(Expression expression) {
    return typings[expression.id()].type();
  }

  /** For a program with errors, in which some types are not known. */
  public @Nullable Type knownTypeOf(Expression expression) {
    InferredType typing = typings[expression.id()];
    return typing != null && typing.isKnown() ? typing.type() : null;
  }

  public @Nullable Type knownResultType() {
    return result.isKnown() ? result.type() : null;
  }

  public VariableSymbol parameterOf(Variable variable) {
    return (VariableSymbol) symbols[variable.id()];
  }

  public Callee calleeOf(Call call) {
    return (Callee) symbols[call.id()];
  }

  public Recursion recursion() {
    return recursion;
  }

  /** Whether a call to it can reach a built-in. */
  public boolean hasEffects() {
    return hasEffects;
  }

  @Override
  public int parameterCount() {
    return declaration.parameters().size();
  }

  @Override
  public Type parameterType(int index) {
    return declaration.parameters().get(index).type();
  }

  @Override
  public Type resultType() {
    return result.type();
  }

  @Override
  public String signature() {
    List<String> parameters = new ArrayList<>();
    for (Parameter parameter : declaration.parameters()) {
      parameters.add(parameter.type() + " " + parameter.name());
    }
    return name() + "(" + String.join(", ", parameters) + ")";
  }
}
