package petit.compiler.interpreter;

import java.util.List;
import java.util.function.IntSupplier;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Type;
import petit.compiler.diagnostic.Printable;
import petit.compiler.semantic.Builtin;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.source.Source;

/**
 * Evaluates expressions, by the letter of the language's definition.
 *
 * <p>Every value is held in a Java {@code double}, which is exact for each 32-bit integer. The
 * checker's types say which arithmetic applies. A program can recurse as deeply as the caller's
 * stack allows.
 */
public final class Interpreter {
  private final Machine machine;
  private long callsLeft;

  private Interpreter(Machine machine, long callLimit) {
    this.machine = machine;
    this.callsLeft = callLimit;
  }

  /** Thrown when a program makes more calls than it was allowed. */
  public static final class OutOfCalls extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /**
   * Runs {@code main}, and returns the exit status.
   *
   * @throws RuntimeError once all earlier output is written
   * @throws OutOfCalls at the call after number {@code callLimit}
   */
  public static int run(CheckedFunction main, Machine machine, long callLimit) {
    Interpreter interpreter = new Interpreter(machine, callLimit);
    return toTheEnd(machine, () -> (int) interpreter.start(main) & 0xFF);
  }

  /** Prints the value of each function's body, as {@code write} would, and returns status 0. */
  public static int printEach(List<CheckedFunction> functions, Machine machine) {
    Interpreter interpreter = new Interpreter(machine, Long.MAX_VALUE);
    return toTheEnd(
        machine,
        () -> {
          for (CheckedFunction function : functions) {
            machine.write(function.resultType(), interpreter.start(function));
          }
          return 0;
        });
  }

  private static int toTheEnd(Machine machine, IntSupplier work) {
    try {
      return work.getAsInt();
    } catch (StackOverflowError e) {
      throw new RuntimeError("stack overflow");
    } catch (OutOfMemoryError e) {
      machine.forgetMemory();
      throw new RuntimeError("out of memory");
    } finally {
      machine.flush();
    }
  }

  private double start(CheckedFunction function) {
    return evaluate(function.body(), function, new double[function.parameterCount()]);
  }

  /**
   * What comes last in an expression is not a recursion but a turn of the loop: it needs no stack.
   */
  private double evaluate(Expression expression, CheckedFunction function, double[] arguments) {
    while (true) {
      if (expression instanceof Variable variable) {
        return arguments[function.parameterOf(variable).index()];
      } else if (expression instanceof Natural natural) {
        return natural.value();
      } else if (expression instanceof Decimal decimal) {
        return decimal.value();
      } else if (expression instanceof Binary binary) {
        double left = evaluate(binary.left(), function, arguments);
        double right = evaluate(binary.right(), function, arguments);
        return function.typeOf(binary) == Type.INTEGER
            ? integers((int) left, binary, (int) right, function.source())
            : doubles(left, binary.operator(), right);
      } else if (expression instanceof Conditional conditional) {
        boolean holds = evaluate(conditional.condition(), function, arguments) != 0;
        expression = holds ? conditional.thenBranch() : conditional.elseBranch();
      } else {
        Call call = (Call) expression;
        double[] values = new double[call.arguments().size()];
        for (int i = 0; i < values.length; i++) {
          values[i] = evaluate(call.arguments().get(i), function, arguments);
        }
        if (--callsLeft < 0) {
          throw new OutOfCalls();
        }
        if (function.calleeOf(call) instanceof Builtin builtin) {
          return machine.call(builtin, values);
        }
        function = (CheckedFunction) function.calleeOf(call);
        expression = function.body();
        arguments = values;
      }
    }
  }

  /** Java's integers wrap and truncate just as Petit's do. */
  private static int integers(int left, Binary binary, int right, Source source) {
    if (binary.operator() == Operator.DIV && right == 0) {
      String place = Printable.text(source.name()) + ":" + source.position(binary.operatorStart());
      throw new RuntimeError(place + ": ", "division by zero");
    }
    return switch (binary.operator()) {
      case ADD -> left + right;
      case SUB -> left - right;
      case MUL -> left * right;
      case DIV -> left / right;
    };
  }

  private static double doubles(double left, Operator operator, double right) {
    return switch (operator) {
      case ADD -> left + right;
      case SUB -> left - right;
      case MUL -> left * right;
      case DIV -> left / right;
    };
  }
}
