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
final class BodyChecker implements Expression.Visitor<Typing> {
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

  Typing check(Expression expression) {
    if (errors > Log.LIMIT) {
      return Typing.BROKEN;
    }
    Typing typing = expression.accept(this);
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
  public Typing visitVariable(Variable variable) {
    ParameterSymbol parameter = scope.parameters.get(variable.name());
    if (parameter == null) {
      return isNewUnknown(variable.name(), "")
          ? error(NameErrors.undeclaredVariable(variable, scope))
          : Typing.BROKEN;
    }
    function.symbols[variable.id()] = parameter;
    return scope.ambiguous.contains(variable.name())
        ? Typing.BROKEN
        : Typing.of(parameter.declaration().type());
  }

  @Override
  public Typing visitNatural(Natural natural) {
    return natural.value() < 0 ? error(TypeErrors.tooLarge(natural)) : Typing.INTEGER;
  }

  @Override
  public Typing visitDecimal(Decimal decimal) {
    return Double.isInfinite(decimal.value()) ? error(TypeErrors.tooLarge(decimal)) : Typing.DOUBLE;
  }

  @Override
  public Typing visitBinary(Binary binary) {
    Typing left = check(binary.left());
    Typing right = check(binary.right());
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
  public Typing visitConditional(Conditional conditional) {
    check(conditional.condition());
    Typing yes = check(conditional.thenBranch());
    Typing no = check(conditional.elseBranch());
    if (yes.clashesWith(no)) {
      return error(TypeErrors.branches(conditional, yes.type(), no.type()));
    }
    return yes.join(no);
  }

  @Override
  public Typing visitCall(Call call) {
    Callee callee = resolve(call);
    for (Expression argument : call.arguments()) {
      check(argument);
    }
    if (callee == null || errors > Log.LIMIT) {
      return Typing.BROKEN;
    }
    Typing first = function.typings[call.arguments().get(0).id()];
    if (callee instanceof Builtin builtin && first == Typing.DOUBLE) {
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
    return callee == Builtin.READ ? first : Typing.of(callee.resultType());
  }

  @Override
  public Typing visitUnparsed(Unparsed unparsed) {
    return Typing.BROKEN;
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
      Typing given = function.typings[call.arguments().get(i).id()];
      if (given.clashesWith(Typing.of(callee.parameterType(i)))) {
        error(TypeErrors.argument(call, i, given.type(), callee, function.source()));
      }
    }
  }

  private Typing error(Diagnostic diagnostic) {
    errors++;
    findings.add(diagnostic);
    return Typing.BROKEN;
  }
}
