package petit.compiler.semantic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Unparsed;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.ExpressionVisitor;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Log;
import petit.compiler.semantic.errors.Indentation;
import petit.compiler.semantic.errors.NameErrors;
import petit.compiler.semantic.errors.TypeErrors;
import petit.compiler.source.Source;
import petit.compiler.symbols.Builtin;
import petit.compiler.symbols.Callee;
import petit.compiler.symbols.FunctionSymbol;
import petit.compiler.symbols.InferredType;
import petit.compiler.symbols.Scope;
import petit.compiler.symbols.Symbol;
import petit.compiler.symbols.UndeclaredName;
import petit.compiler.symbols.VariableSymbol;

/** One pass over a function's body: looks up each name, and finds each expression's type. */
final class BodyChecker implements ExpressionVisitor<InferredType> {
  // What the pass finds. The arrays are indexed by an expression's id.
  final InferredType[] types;
  final Symbol[] symbols;
  final Log log;
  boolean callsItself;
  boolean hasEffects;
  boolean mayDivideByZero;

  private final Scope scope;
  private final Set<UndeclaredName> reported = new HashSet<>();

  BodyChecker(Scope scope, Log log) {
    this.scope = scope;
    this.log = log;
    types = new InferredType[scope.function().size()];
    symbols = new Symbol[scope.function().size()];
  }

  InferredType check(Expression expression) {
    types[expression.id()] = expression.accept(this);
    return types[expression.id()];
  }

  @Override
  public InferredType visitVariable(Variable variable) {
    VariableSymbol symbol = scope.variables().get(variable.name());
    if (symbol == null) {
      return markUndeclared(variable, new UndeclaredName(variable.name(), false))
          ? error(NameErrors.undeclaredVariable(variable, scope))
          : InferredType.BROKEN;
    }
    symbols[variable.id()] = symbol;
    return scope.ambiguous().contains(variable.name())
        ? InferredType.BROKEN
        : symbol.inferredType();
  }

  @Override
  public InferredType visitNatural(Natural natural) {
    return natural.value() < 0 ? error(TypeErrors.tooLarge(natural)) : InferredType.INTEGER;
  }

  @Override
  public InferredType visitDecimal(Decimal decimal) {
    boolean tooLarge = Double.isInfinite(decimal.value());
    return tooLarge ? error(TypeErrors.tooLarge(decimal)) : InferredType.DOUBLE;
  }

  @Override
  public InferredType visitBinary(Binary binary) {
    InferredType left = check(binary.left());
    InferredType right = check(binary.right());
    if (left.clashesWith(right)) {
      return error(TypeErrors.operands(binary, left.type(), right.type()));
    }
    if (binary.operator().divides() && binary.right() instanceof Natural n && n.value() == 0) {
      log.report(TypeErrors.divisionByZero(binary));
    }
    mayDivideByZero |=
        binary.operator().divides()
            && right == InferredType.INTEGER
            && !(binary.right() instanceof Natural n && n.value() != 0);
    return left.join(right);
  }

  @Override
  public InferredType visitConditional(Conditional conditional) {
    Indentation.check(conditional, scope.program().source(), log);
    check(conditional.condition());
    InferredType thenType = check(conditional.thenBranch());
    InferredType elseType = check(conditional.elseBranch());
    if (thenType.clashesWith(elseType)) {
      return error(TypeErrors.branches(conditional, thenType.type(), elseType.type()));
    }
    return thenType.join(elseType);
  }

  @Override
  public InferredType visitCall(Call call) {
    Callee callee = scope.functions().find(call.name());
    if (callee == null && markUndeclared(call, new UndeclaredName(call.name(), true))) {
      log.report(NameErrors.undeclaredFunction(call, scope));
    }
    List<InferredType> given = new ArrayList<>();
    for (Expression argument : call.arguments()) {
      given.add(check(argument));
    }
    if (callee == null) {
      return InferredType.BROKEN;
    }
    InferredType first = given.isEmpty() ? InferredType.INTEGER : given.get(0);
    if (callee instanceof Builtin builtin && first == InferredType.DOUBLE) {
      callee = builtin.forDouble();
    }
    symbols[call.id()] = callee;
    if (scope.functions().isAmbiguous(call.name())) {
      return InferredType.BROKEN;
    }
    checkArguments(call, callee, given);
    callsItself |= call.name().equals(scope.function().name());
    hasEffects |= callee.hasEffects();
    mayDivideByZero |= callee instanceof FunctionSymbol function && function.mayDivideByZero();
    // read returns its argument's type, so that is not known until the argument's is.
    return callee == Builtin.READ ? first : callee.result();
  }

  @Override
  public InferredType visitUnparsed(Unparsed unparsed) {
    return InferredType.BROKEN;
  }

  private void checkArguments(Call call, Callee callee, List<InferredType> given) {
    Source source = scope.program().source();
    if (given.size() != callee.parameters().size()) {
      log.report(TypeErrors.argumentCount(call, callee, source));
      return;
    }
    for (int i = 0; i < given.size(); i++) {
      if (given.get(i).clashesWith(InferredType.of(callee.parameters().get(i).type()))) {
        log.report(TypeErrors.argument(call, i, given.get(i).type(), callee, source));
      }
    }
  }

  /**
   * Returns whether to report the name. It is reported once in a function, and not at all if a
   * heading with a syntax error seems to declare it.
   */
  private boolean markUndeclared(Expression use, UndeclaredName name) {
    symbols[use.id()] = name;
    return !log.isClosed()
        && !scope.program().unreadable().contains(name.identifier())
        && reported.add(name);
  }

  private InferredType error(Diagnostic diagnostic) {
    log.report(diagnostic);
    return InferredType.BROKEN;
  }
}
