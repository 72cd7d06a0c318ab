package petit.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.ExpressionVisitor;
import petit.compiler.ast.Type;
import petit.compiler.ir.IrFunction.Role;
import petit.compiler.ir.IrFunction.TailCalls;
import petit.compiler.ir.Term.Arithmetic;
import petit.compiler.ir.Term.BuiltinCall;
import petit.compiler.ir.Term.CallKind;
import petit.compiler.ir.Term.Constant;
import petit.compiler.ir.Term.FunctionCall;
import petit.compiler.ir.Term.If;
import petit.compiler.ir.Term.VariableUse;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.symbols.Builtin;

/** Builds the lowered tree: writes into each node what the checker learnt about it. */
public final class Lowering implements ExpressionVisitor<Term> {
  private final CheckedFunction function;

  private Lowering(CheckedFunction function) {
    this.function = function;
  }

  public static IrModule lower(CheckedProgram program) {
    List<IrFunction> functions = new ArrayList<>();
    for (CheckedFunction function : program.functions()) {
      functions.add(lower(function));
    }
    return new IrModule(program.source(), List.copyOf(functions), program.main() != null, false);
  }

  public static IrFunction lower(CheckedFunction function) {
    TailCalls tailCalls = function.recursion().tailCalls() > 0 ? TailCalls.CALLS : TailCalls.NONE;
    Term body = function.body().accept(new Lowering(function));
    return new IrFunction(function.name(), Role.FUNCTION, function, tailCalls, body);
  }

  @Override
  public Term visitVariable(Variable variable) {
    return new VariableUse(function.variableOf(variable), function.typeOf(variable), variable);
  }

  @Override
  public Term visitNatural(Natural natural) {
    return new Constant(natural.value(), Type.INTEGER, natural);
  }

  @Override
  public Term visitDecimal(Decimal decimal) {
    return new Constant(decimal.value(), Type.DOUBLE, decimal);
  }

  @Override
  public Term visitBinary(Binary binary) {
    Term left = binary.left().accept(this);
    Term right = binary.right().accept(this);
    return new Arithmetic(left, binary.operator(), right, function.typeOf(binary), binary);
  }

  @Override
  public Term visitConditional(Conditional conditional) {
    return new If(
        conditional.condition().accept(this),
        conditional.thenBranch().accept(this),
        conditional.elseBranch().accept(this),
        function.recursion().isInTailPosition(conditional),
        function.typeOf(conditional),
        conditional);
  }

  @Override
  public Term visitCall(Call call) {
    List<Term> arguments = new ArrayList<>();
    for (Expression argument : call.arguments()) {
      arguments.add(argument.accept(this));
    }
    return function.calleeOf(call) instanceof Builtin builtin
        ? new BuiltinCall(builtin, arguments, function.typeOf(call), call)
        : new FunctionCall(kindOf(call), call.name(), arguments, function.typeOf(call), call);
  }

  private CallKind kindOf(Call call) {
    if (function.isTailCall(call)) {
      return CallKind.TAIL;
    }
    boolean endless = function.recursion().isEndless() && call.name().equals(function.name());
    return endless ? CallKind.ENDLESS : CallKind.PLAIN;
  }
}
