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
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.Function;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Parameter;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Log;
import petit.compiler.source.Span;

/** Makes the nodes that the grammar's actions ask for: numbers them, and bounds their depth. */
final class TreeBuilder {
  private final Log log;
  private final List<Function> functions = new ArrayList<>();

  /** The height of each expression of the current function, by its id. */
  private int[] heights = new int[64];

  private int size;

  TreeBuilder(Log log) {
    this.log = log;
  }

  static <T> List<T> list(T first) {
    return append(new ArrayList<>(4), first);
  }

  static <T> List<T> append(List<T> list, T next) {
    list.add(next);
    return list;
  }

  Program program() {
    return new Program(functions);
  }

  void function(String name, int start, List<Parameter> parameters, Expression body) {
    functions.add(new Function(name, start, parameters, body, size));
    size = 0;
  }

  /** An expression for {@code eval} is the body of a function that nothing can call. */
  void question(Expression body) {
    function("", body.start(), List.of(), body);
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
