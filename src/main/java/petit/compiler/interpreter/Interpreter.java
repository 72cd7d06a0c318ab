package petit.compiler.interpreter;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.ExpressionVisitor;
import petit.compiler.ast.Type;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.symbols.Builtin;
import petit.compiler.symbols.Callee;
import petit.compiler.symbols.VariableSymbol;

/**
 * The reference interpreter: it defines what a program means. Tests hold the compiled code and the
 * fast engines to it, and {@code petitc run --trace} runs it.
 *
 * <p>One object runs one call. Every value is a Java {@code double}, which is exact for each 32-bit
 * integer, and the checker's types say which arithmetic applies.
 */
public final class Interpreter implements ExpressionVisitor<Double> {
  /** What all the calls of one run share. */
  private record Run(
      Map<String, CheckedFunction> functions,
      Builtins builtins,
      CallLimit limit,
      CallListener listener) {}

  private final CheckedFunction function;
  private final Run run;
  private final IdentityHashMap<VariableSymbol, Double> variables = new IdentityHashMap<>(4);

  /** The arguments with which to run the body next. A tail call sets them again. */
  private @Nullable List<Double> nextArguments;

  private Interpreter(CheckedFunction function, Run run) {
    this.function = function;
    this.run = run;
  }

  public static Engine engine() {
    return engine(CallListener.NONE, CallLimit.none());
  }

  /** This interpreter, for {@code --trace} and {@code --backtrace}, or for a limited run. */
  public static Engine engine(CallListener listener, CallLimit limit) {
    return (entries, functions, builtins) ->
        index -> {
          CheckedFunction entry = entries.get(index);
          List<Double> zeros = Collections.nCopies(entry.parameters().size(), 0.0);
          listener.onCall(
              new Invocation(entry.symbol(), zeros, null, entry.symbol().source(), false));
          return new Interpreter(entry, new Run(functions, builtins, limit, listener)).call(zeros);
        };
  }

  private double call(List<Double> arguments) {
    double result = 0;
    nextArguments = arguments;
    while (nextArguments != null) {
      run.limit().countCall();
      for (int i = 0; i < nextArguments.size(); i++) {
        variables.put(function.parameters().get(i), nextArguments.get(i));
      }
      nextArguments = null;
      result = function.body().accept(this);
    }
    run.listener().onReturn(result);
    return result;
  }

  @Override
  public Double visitVariable(Variable variable) {
    return requireNonNull(variables.get(function.variableOf(variable)));
  }

  @Override
  public Double visitNatural(Natural natural) {
    return (double) natural.value();
  }

  @Override
  public Double visitDecimal(Decimal decimal) {
    return decimal.value();
  }

  @Override
  public Double visitBinary(Binary binary) {
    double left = binary.left().accept(this);
    double right = binary.right().accept(this);
    if (function.typeOf(binary) == Type.DOUBLE) {
      return binary.operator().apply(left, right);
    } else if (binary.operator().divides() && right == 0) {
      throw RuntimeError.divisionByZero(function, binary);
    }
    return (double) binary.operator().apply((int) left, (int) right);
  }

  @Override
  public Double visitConditional(Conditional conditional) {
    boolean isTrue = conditional.condition().accept(this) != 0;
    return (isTrue ? conditional.thenBranch() : conditional.elseBranch()).accept(this);
  }

  @Override
  public Double visitCall(Call call) {
    List<Double> arguments = new ArrayList<>();
    for (Expression argument : call.arguments()) {
      arguments.add(argument.accept(this));
    }
    Callee symbol = function.calleeOf(call);
    run.listener()
        .onCall(
            new Invocation(
                symbol, arguments, call, function.symbol().source(), function.isTailCall(call)));
    if (symbol instanceof Builtin builtin) {
      run.limit().countCall();
      double result = run.builtins().call(builtin, arguments);
      run.listener().onReturn(result);
      return result;
    } else if (function.isTailCall(call)) {
      nextArguments = arguments; // The loop in call() makes this call, so it takes no stack.
      return 0.0;
    }
    CheckedFunction callee = requireNonNull(run.functions().get(call.name()));
    Double known = run.listener().runInstead(callee, arguments);
    if (known != null) {
      run.listener().onReturn(known);
      return known;
    }
    try {
      return new Interpreter(callee, run).call(arguments);
    } catch (StackOverflowError e) {
      if (callee.equals(function)) { // The error names the function that recurses.
        throw RuntimeError.overflowIn(function.name());
      }
      throw e;
    }
  }
}
