package petit.compiler.semantic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Unparsed;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.Operator;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Log;

/** One pass over a function's body: resolves each name and finds each expression's type. */
final class BodyChecker implements Expression.Visitor<InferredType> {
  private final CheckedFunction function;
  private final Scope scope;
  private final List<Diagnostic> findings = new ArrayList<>();
  private final List<String> unknownNames = new ArrayList<>();
  private int errors;
  private boolean sawRecursion;

  BodyChecker(CheckedFunction function, Scope scope) {
    this.function = function;
    this.scope = scope;
  }

  InferredType check(Expression expression) {
    if (errors > Log.LIMIT) {
      return InferredType.BROKEN;
    }
    InferredType typing = expression.accept(this);
    function.typings[expression.id()] = typing;
    return typing;
  }

  /** The errors and warnings, held back because a second pass may replace them. */
  List<Diagnostic> findings() {
    return findings;
  }

  boolean sawRecursion() {
    return sawRecursion;
  }

  @Override
  public InferredType visitVariable(Variable variable) {
    VariableSymbol parameter = scope.parameters.get(variable.name());
    if (parameter == null) {
      return isNewUnknown(variable.name(), "")
          ? error(NameErrors.undeclaredVariable(variable, scope))
          : InferredType.BROKEN;
    }
    function.symbols[variable.id()] = parameter;
    return scope.ambiguous.contains(variable.name())
        ? InferredType.BROKEN
        : InferredType.of(parameter.declaration().type());
  }

  @Override
  public InferredType visitNatural(Natural natural) {
    return natural.value() < 0 ? error(TypeErrors.tooLarge(natural)) : InferredType.INTEGER;
  }

  @Override
  public InferredType visitDecimal(Decimal decimal) {
    return Double.isInfinite(decimal.value())
        ? error(TypeErrors.tooLarge(decimal))
        : InferredType.DOUBLE;
  }

  @Override
  public InferredType visitBinary(Binary binary) {
    InferredType left = check(binary.left());
    InferredType right = check(binary.right());
    if (left.clashesWith(right)) {
      return error(TypeErrors.operands(binary, left.type(), right.type()));
    }
    boolean byZero = binary.right() instanceof Natural divisor && divisor.value() == 0;
    if (binary.operator() == Operator.DIV && byZero && findings.size() - errors <= Log.LIMIT) {
      findings.add(TypeErrors.divisionByZero(binary));
    }
    return left.join(right);
  }

  @Override
  public InferredType visitConditional(Conditional conditional) {
    check(conditional.condition());
    InferredType yes = check(conditional.thenBranch());
    InferredType no = check(conditional.elseBranch());
    if (yes.clashesWith(no)) {
      return error(TypeErrors.branches(conditional, yes.type(), no.type()));
    }
    return yes.join(no);
  }

  @Override
  public InferredType visitCall(Call call) {
    Callee callee = resolve(call);
    for (Expression argument : call.arguments()) {
      check(argument);
    }
    if (callee == null || errors > Log.LIMIT) {
      return InferredType.BROKEN;
    }
    InferredType first = function.typings[call.arguments().get(0).id()];
    if (callee instanceof Builtin builtin && first == InferredType.DOUBLE) {
      callee = builtin.forDouble();
    }
    function.symbols[call.id()] = callee;
    checkArguments(call, callee);
    if (callee instanceof CheckedFunction called) {
      sawRecursion |= called == function;
      function.hasEffects |= called.hasEffects;
      return called.result;
    }
    function.hasEffects = true;
    return callee == Builtin.READ ? first : InferredType.of(callee.resultType());
  }

  @Override
  public InferredType visitUnparsed(Unparsed unparsed) {
    return InferredType.BROKEN;
  }

  /** What a call means, or null if that is not known. */
  private @Nullable Callee resolve(Call call) {
    Callee callee = scope.functions.find(call.name());
    if (callee == null && isNewUnknown(call.name(), "()")) {
      error(NameErrors.undeclaredFunction(call, scope));
    }
    return scope.functions.isAmbiguous(call.name()) ? null : callee;
  }

  /** An unknown name is reported once in a function, and not at all if a broken heading has it. */
  private boolean isNewUnknown(String name, String use) {
    return !scope.program.unreadable().contains(name)
        && !unknownNames.contains(name + use)
        && unknownNames.add(name + use);
  }

  private void checkArguments(Call call, Callee callee) {
    if (call.arguments().size() != callee.parameterCount()) {
      error(TypeErrors.argumentCount(call, callee, function.source()));
      return;
    }
    for (int i = 0; i < callee.parameterCount() && errors <= Log.LIMIT; i++) {
      InferredType given = function.typings[call.arguments().get(i).id()];
      if (given.clashesWith(InferredType.of(callee.parameterType(i)))) {
        error(TypeErrors.argument(call, i, given.type(), callee, function.source()));
      }
    }
  }

  private InferredType error(Diagnostic diagnostic) {
    errors++;
    findings.add(diagnostic);
    return InferredType.BROKEN;
  }
}
