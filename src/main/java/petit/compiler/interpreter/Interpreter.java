package petit.compiler.interpreter;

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
import petit.compiler.semantic.Callee;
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
  private final Builtins machine;
  private final Agenda agenda = new Agenda();
  private long callsLeft;

  /** The function that is running, and where its arguments are among the values. */
  private CheckedFunction function;

  private int frame;

  Interpreter(CheckedFunction function, Builtins machine, long callLimit) {
    this.function = function;
    this.machine = machine;
    this.callsLeft = callLimit;
  }

  /** Runs the function, with 0 for each parameter. */
  double start() {
    for (int i = 0; i < function.parameterCount(); i++) {
      agenda.push(0);
    }
    agenda.plan(function, frame);
    begin(function.body());
    while (!agenda.isDone()) {
      resume(agenda.task(), agenda.take());
    }
    return agenda.pop();
  }

  /** Goes down to the expression's first leaf, and leaves its value on top of the others. */
  private void begin(Expression expression) {
    while (true) {
      if (expression instanceof Variable variable) {
        agenda.push(agenda.value(frame + function.parameterOf(variable).index()));
        return;
      } else if (expression instanceof Natural natural) {
        agenda.push(natural.value());
        return;
      } else if (expression instanceof Decimal decimal) {
        agenda.push(decimal.value());
        return;
      }
      agenda.plan(expression, 1);
      if (expression instanceof Binary binary) {
        expression = binary.left();
      } else if (expression instanceof Conditional conditional) {
        expression = conditional.condition();
      } else {
        expression = ((Call) expression).arguments().get(0);
      }
    }
  }

  /** Goes on with a task, now that {@code done} of its parts have their values. */
  private void resume(Object task, int done) {
    if (task instanceof Binary binary && done == 1) {
      agenda.plan(binary, 2);
      begin(binary.right());
    } else if (task instanceof Binary binary) {
      double right = agenda.pop();
      double left = agenda.pop();
      agenda.push(
          function.typeOf(binary) == Type.INTEGER
              ? integers((int) left, binary, (int) right, function.source())
              : doubles(left, binary.operator(), right));
    } else if (task instanceof Conditional conditional) {
      begin(agenda.pop() != 0 ? conditional.thenBranch() : conditional.elseBranch());
    } else if (task instanceof Call call && done < call.arguments().size()) {
      agenda.plan(call, done + 1);
      begin(call.arguments().get(done));
    } else if (task instanceof Call call) {
      call(function.calleeOf(call), done);
    } else { // A return. Its note is the caller's frame.
      agenda.slide(1, frame);
      function = (CheckedFunction) task;
      frame = done;
    }
  }

  private void call(Callee callee, int arguments) {
    if (--callsLeft < 0) {
      throw new Engine.OutOfCalls();
    } else if (callee instanceof Builtin builtin) {
      double second = arguments > 1 ? agenda.pop() : 0;
      agenda.push(machine.call(builtin, agenda.pop(), second));
      return;
    } else if (agenda.task()
        instanceof CheckedFunction) { // Only a return is left: reuse the frame.
      agenda.slide(arguments, frame);
    } else {
      agenda.plan(function, frame);
      frame = agenda.valueCount() - arguments;
    }
    function = (CheckedFunction) callee;
    begin(function.body());
  }

  /** Java's integers wrap and truncate just as Petit's do. */
  public static int integers(int left, Binary binary, int right, Source source) {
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

  public static double doubles(double left, Operator operator, double right) {
    return switch (operator) {
      case ADD -> left + right;
      case SUB -> left - right;
      case MUL -> left * right;
      case DIV -> left / right;
    };
  }
}
