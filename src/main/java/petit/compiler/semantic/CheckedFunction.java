package petit.compiler.semantic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Function;
import petit.compiler.ast.Type;
import petit.compiler.symbols.Callee;
import petit.compiler.symbols.FunctionSymbol;
import petit.compiler.symbols.InferredType;
import petit.compiler.symbols.Symbol;
import petit.compiler.symbols.VariableSymbol;

/** A function of the program, with a type for each expression and a symbol for each name. */
public final class CheckedFunction {
  private final Function declaration;
  private final FunctionSymbol symbol;
  private final List<VariableSymbol> parameters;
  private final Recursion recursion;

  // These are indexed by an expression's id.
  private final InferredType[] types;
  private final Symbol[] symbols;

  CheckedFunction(
      Function declaration,
      FunctionSymbol symbol,
      List<VariableSymbol> parameters,
      InferredType[] types,
      Symbol[] symbols,
      Recursion recursion) {
    this.declaration = declaration;
    this.symbol = symbol;
    this.parameters = parameters;
    this.types = types;
    this.symbols = symbols;
    this.recursion = recursion;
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

  public FunctionSymbol symbol() {
    return symbol;
  }

  public List<VariableSymbol> parameters() {
    return parameters;
  }

  public Type resultType() {
    return symbol.result().type();
  }

  public Recursion recursion() {
    return recursion;
  }

  public boolean isTailCall(Call call) {
    return recursion.isInTailPosition(call) && call.name().equals(name());
  }

  public Type typeOf(Expression expression) {
    return inferredTypeOf(expression).type();
  }

  /** For a program with errors, in which some types are not known. */
  public InferredType inferredTypeOf(Expression expression) {
    return types[expression.id()];
  }

  /** The variable that an expression of a correct program names. */
  public VariableSymbol variableOf(Expression expression) {
    return (VariableSymbol) symbols[expression.id()];
  }

  /** What a call in a correct program calls. */
  public Callee calleeOf(Call call) {
    return (Callee) symbols[call.id()];
  }

  /** What each name in the function means, by the offset at which the name stands. */
  public Map<Integer, Symbol> symbolsByOffset() {
    Map<Integer, Symbol> names = new HashMap<>(Map.of(declaration.start(), symbol));
    parameters.forEach(parameter -> names.put(parameter.declaration().start(), parameter));
    for (Expression expression : body().subexpressions()) {
      Symbol named = symbols[expression.id()];
      if (named instanceof VariableSymbol variable
          && expression.start() < variable.declaration().start()) {
        names.put(variable.declaration().start(), variable); // The expression declares it.
      } else if (named != null) {
        names.put(expression.start(), named);
      }
    }
    return names;
  }
}
