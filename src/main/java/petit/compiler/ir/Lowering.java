package petit.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.Type;
import petit.compiler.ir.Term.Call;
import petit.compiler.semantic.Builtin;
import petit.compiler.semantic.Callee;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;

/** Writes into the tree what the checker learnt: types, parameters' places, and kinds of call. */
public final class Lowering {
  private final CheckedFunction function;

  private Lowering(CheckedFunction function) {
    this.function = function;
  }

  public static IrModule lower(CheckedProgram program) {
    return new IrModule(
        program.source(), lower(program.functions()), program.main() != null, false);
  }

  public static List<IrFunction> lower(List<CheckedFunction> functions) {
    List<IrFunction> routines = new ArrayList<>();
    for (CheckedFunction function : functions) {
      Term body = new Lowering(function).lower(function.body(), true);
      routines.add(new IrFunction(function.name(), IrFunction.Role.FUNCTION, function, body));
    }
    return List.copyOf(routines);
  }

  /** {@code last} says whether the function has nothing left to do after the expression. */
  private Term lower(Expression expression, boolean last) {
    Type type = function.typeOf(expression);
    if (expression instanceof Variable it) {
      return new Term.Parameter(function.parameterOf(it).index(), type, it);
    } else if (expression instanceof Natural it) {
      return new Term.Constant(it.value(), type, it);
    } else if (expression instanceof Decimal it) {
      return new Term.Constant(it.value(), type, it);
    } else if (expression instanceof Binary it) {
      return new Term.Arithmetic(
          lower(it.left(), false), it.operator(), lower(it.right(), false), type, it);
    } else if (expression instanceof Conditional it) {
      return new Term.If(
          lower(it.condition(), false),
          lower(it.thenBranch(), last),
          lower(it.elseBranch(), last),
          type,
          it);
    }
    Expression.Call call = (Expression.Call) expression;
    Term[] arguments = new Term[call.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = lower(call.arguments().get(i), false);
    }
    Callee callee = function.calleeOf(call);
    return callee instanceof Builtin builtin
        ? new Term.Support(Primitive.valueOf(builtin.name()), List.of(arguments), type, call)
        : new Call(kind(callee, last), call.name(), List.of(arguments), type, call);
  }

  private Call.Kind kind(Callee callee, boolean last) {
    if (!callee.equals(function)) {
      return Call.Kind.PLAIN;
    }
    return last
        ? Call.Kind.TAIL
        : function.recursion().endless() ? Call.Kind.ENDLESS : Call.Kind.PLAIN;
  }
}
