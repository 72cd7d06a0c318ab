package petit.compiler.interpreter;

import java.util.List;
import java.util.function.IntSupplier;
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
 * checker's types say which arithmetic applies.
 *
 * <p>It does not recurse. What a recursive evaluator would have on its stack is on an {@link
 * Agenda}.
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
    } catch (OutOfMemoryError e) {
      machine.forgetMemory();
      throw new RuntimeError("out of memory");
    } finally {
      machine.flush();
    }
  }

  private double start(CheckedFunction first) {
    Agenda agenda = new Agenda();
    CheckedFunction function = first;
    int frame = 0; // Where the function's arguments are, among the values.
    for (int i = 0; i < first.parameterCount(); i++) {
      agenda.push(0);
    }
    agenda.plan(first, 0);
    agenda.plan(first.body(), 0);
    while (!agenda.isDone()) {
      Object task = agenda.task();
      int done = agenda.take();
      if (task instanceof Variable variable) {
        agenda.push(agenda.value(frame + function.parameterOf(variable).index()));
      } else if (task instanceof Natural natural) {
        agenda.push(natural.value());
      } else if (task instanceof Binary binary) {
        operate(binary, done, function, agenda);
      } else if (task instanceof Conditional conditional) {
        choose(conditional, done, agenda);
      } else if (task instanceof Call call) {
        int count = call.arguments().size();
        if (done == 0) {
          agenda.plan(call, count);
          for (int i = count - 1; i >= 0; i--) {
            agenda.plan(call.arguments().get(i), 0);
          }
        } else if (--callsLeft < 0) {
          throw new OutOfCalls();
        } else if (function.calleeOf(call) instanceof Builtin builtin) {
          double second = count > 1 ? agenda.pop() : 0;
          agenda.push(machine.call(builtin, agenda.pop(), second));
        } else {
          if (agenda.task() instanceof CheckedFunction) { // Nothing is left to do: reuse the frame.
            agenda.slide(count, frame);
          } else {
            agenda.plan(function, frame);
            frame = agenda.valueCount() - count;
          }
          function = (CheckedFunction) function.calleeOf(call);
          agenda.plan(function.body(), 0);
        }
      } else if (task instanceof CheckedFunction caller) { // A return.
        agenda.slide(1, frame);
        function = caller;
        frame = done;
      } else {
        agenda.push(((Decimal) task).value());
      }
    }
    return agenda.pop();
  }

  private static void operate(Binary binary, int done, CheckedFunction function, Agenda agenda) {
    if (done == 0) {
      agenda.plan(binary, 1);
      agenda.plan(binary.left(), 0);
    } else if (done == 1) {
      agenda.plan(binary, 2);
      agenda.plan(binary.right(), 0);
    } else {
      double right = agenda.pop();
      double left = agenda.pop();
      agenda.push(
          function.typeOf(binary) == Type.INTEGER
              ? integers((int) left, binary, (int) right, function.source())
              : doubles(left, binary.operator(), right));
    }
  }

  private static void choose(Conditional conditional, int done, Agenda agenda) {
    if (done == 0) {
      agenda.plan(conditional, 1);
      agenda.plan(conditional.condition(), 0);
    } else {
      agenda.plan(agenda.pop() != 0 ? conditional.thenBranch() : conditional.elseBranch(), 0);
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
