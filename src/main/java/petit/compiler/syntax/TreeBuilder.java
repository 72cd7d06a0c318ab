package petit.compiler.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Unparsed;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.Function;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Parameter;
import petit.compiler.diagnostic.Log;
import petit.compiler.source.Span;

/** Makes the nodes that the grammar's actions ask for: numbers them, and bounds their depth. */
final class TreeBuilder {
  private final Log log;
  private final List<Function> functions = new ArrayList<>();

  /** The height of each expression of the current function, by its id. */
  private int[] heights = new int[64];

  private int size;

  private int finishedUpTo;
  private int headingEnd;

  /** For the functions from offset {@code start} on. */
  TreeBuilder(Log log, int start) {
    this.log = log;
    this.finishedUpTo = start;
  }

  static <T> List<T> list(T first) {
    return append(new ArrayList<>(2), first);
  }

  static <T> List<T> append(List<T> list, T next) {
    list.add(next);
    return list;
  }

  List<Function> functions() {
    return functions;
  }

  /** The offset just after the last whole function. */
  int finishedUpTo() {
    return finishedUpTo;
  }

  /** The same, or the offset just after a later heading. */
  int readUpTo() {
    return Math.max(finishedUpTo, headingEnd);
  }

  /** Declares a function at once, so that it is there even if its body has an error. */
  void heading(String name, int start, List<Parameter> parameters, int end) {
    functions.add(new Function(name, start, parameters, new Unparsed(end, end), 1));
    headingEnd = end;
    size = 0;
  }

  void body(Expression body, int end) {
    replaceLastBody(body, size);
    finishedUpTo = end;
  }

  /** An expression for {@code eval} is the body of a function that nothing can call. */
  void question(Expression body) {
    functions.add(new Function("", body.start(), List.of(), body, size));
    size = 0;
  }

  /** Takes back the last function's body, which seems to go on up to {@code end}. */
  void distrustLast(int end) {
    if (!functions.isEmpty()) {
      replaceLastBody(new Unparsed(functions.get(functions.size() - 1).body().start(), end), 1);
    }
  }

  /** Takes back a function that has only its heading, to read it again. */
  TreeBuilder withoutUnfinished() {
    functions.removeIf(Function::isBroken);
    return this;
  }

  private void replaceLastBody(Expression body, int bodySize) {
    Function last = functions.remove(functions.size() - 1);
    functions.add(new Function(last.name(), last.start(), last.parameters(), body, bodySize));
  }

  Expression variable(String name, int start) {
    return new Variable(nextId(0, start), name, start);
  }

  Expression natural(String text, int start) {
    return new Natural(nextId(0, start), text, start);
  }

  Expression decimal(String text, int start) {
    return new Decimal(nextId(0, start), text, Double.parseDouble(text), start);
  }

  Expression call(String name, List<Expression> arguments, int start, int end) {
    int tallest = 0;
    for (Expression argument : arguments) {
      tallest = Math.max(tallest, height(argument));
    }
    return new Call(nextId(tallest, start), name, arguments, start, end);
  }

  Expression conditional(Expression test, Expression yes, Expression no, int start, int end) {
    int tallest = Math.max(height(test), Math.max(height(yes), height(no)));
    return new Conditional(nextId(tallest, start), test, yes, no, start, end);
  }

  Expression binary(
      Expression left, Operator operator, Expression right, int start, int sign, int end) {
    int tallest = Math.max(height(left), height(right));
    return new Binary(nextId(tallest, sign), left, operator, right, start, sign, end);
  }

  private int height(Expression expression) {
    return heights[expression.id()];
  }

  private int nextId(int tallestChild, int offset) {
    if (tallestChild == Limits.DEPTH) {
      throw log.stop(Limits.tooDeep(new Span(offset, offset + 1)));
    }
    if (size == heights.length) {
      heights = Arrays.copyOf(heights, 2 * size);
    }
    heights[size] = tallestChild + 1;
    return size++;
  }
}
