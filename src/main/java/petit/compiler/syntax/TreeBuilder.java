package petit.compiler.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Unparsed;
import petit.compiler.ast.Function;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Parameter;
import petit.compiler.source.Span;

/** Helps the grammar's actions: collects the functions, and numbers their expressions. */
public final class TreeBuilder {
  private final List<Function> functions = new ArrayList<>();

  /** A stack with the height of each expression that is not yet a part of a larger one. */
  private int[] heights = new int[64];

  private int pending;
  private int expressionCount;
  private int finishedUpTo;
  private int headingEnd;

  /** For the functions from offset {@code start} on. */
  public TreeBuilder(int start) {
    this.finishedUpTo = start;
  }

  static <T> List<T> append(List<T> list, T next) {
    list.add(next);
    return list;
  }

  /** Gives a new expression its id, and checks that it is not too deep. */
  int id(int position, List<Expression> parts) {
    return id(position, parts.size());
  }

  private int id(int position, int partCount) {
    int tallest = 0;
    for (int i = 0; i < partCount; i++) {
      tallest = Math.max(tallest, heights[--pending]);
    }
    if (tallest == TooDeep.MAX_DEPTH) {
      throw new TooDeep(new Span(position, position + 1));
    }
    if (pending == heights.length) {
      heights = Arrays.copyOf(heights, 2 * pending);
    }
    heights[pending++] = tallest + 1;
    return expressionCount++;
  }

  Binary binary(
      Expression left, Operator operator, Expression right, int start, int sign, int end) {
    return new Binary(id(sign, 2), left, operator, right, start, sign, end);
  }

  /** Adds a function at once, so that it is declared even if its body has an error. */
  void heading(String name, int start, List<Parameter> parameters, int end) {
    functions.add(new Function(name, start, parameters, new Unparsed(0, end, end), 1));
    headingEnd = end;
    expressionCount = 0;
    pending = 0;
  }

  void body(Expression body, int end) {
    replaceLastBody(body, expressionCount);
    finishedUpTo = end;
  }

  /** An expression for {@code eval} is the body of a function with no name. */
  void evalExpression(Expression body) {
    functions.add(new Function("", body.start(), List.of(), body, expressionCount));
    expressionCount = 0;
    pending = 0;
  }

  public List<Function> functions() {
    return functions;
  }

  private void replaceLastBody(Expression body, int size) {
    Function last = functions.remove(functions.size() - 1);
    functions.add(new Function(last.name(), last.start(), last.parameters(), body, size));
  }

  // The rest is for recovery after a syntax error.

  /** The offset just after the last whole function. */
  public int finishedUpTo() {
    return finishedUpTo;
  }

  /** The offset after the last function or heading that was parsed. */
  public int readUpTo() {
    return Math.max(finishedUpTo, headingEnd);
  }

  /** Forgets the last function's body, because it seems to go on up to {@code end}. */
  public void dropLastBody(int end) {
    if (!functions.isEmpty()) {
      replaceLastBody(new Unparsed(0, functions.get(functions.size() - 1).body().start(), end), 1);
    }
  }

  /** Forgets a function that has only its heading, so that it can be parsed again. */
  public void dropUnfinished() {
    functions.removeIf(Function::isBroken);
  }
}
