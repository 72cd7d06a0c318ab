package petit.compiler.semantic;

import java.util.BitSet;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.ExpressionVisitor;
import petit.compiler.ast.Function;

/** Finds a function's calls to itself, and which of them are tail calls. */
final class RecursionFinder implements ExpressionVisitor<RecursionFinder.CallCount> {
  /** The fewest and the most recursive calls that one run of an expression makes. */
  record CallCount(int fewest, int most) {
    CallCount plus(CallCount other) {
      return new CallCount(fewest + other.fewest, most + other.most);
    }

    CallCount or(CallCount other) {
      return new CallCount(Math.min(fewest, other.fewest), Math.max(most, other.most));
    }
  }

  private static final CallCount NO_CALLS = new CallCount(0, 0);

  private final String name;
  private final BitSet tailPositions = new BitSet();
  private int tailCalls;
  private int innerCalls;

  private RecursionFinder(String name) {
    this.name = name;
  }

  static Recursion find(Function function) {
    RecursionFinder finder = new RecursionFinder(function.name());
    CallCount count = finder.count(function.body(), true);
    return new Recursion(
        finder.tailPositions, finder.tailCalls, finder.innerCalls, count.fewest(), count.most());
  }

  private CallCount count(Expression expression, boolean inTailPosition) {
    tailPositions.set(expression.id(), inTailPosition);
    return expression.accept(this);
  }

  @Override
  public CallCount visitVariable(Variable variable) {
    return NO_CALLS;
  }

  @Override
  public CallCount visitNatural(Natural natural) {
    return NO_CALLS;
  }

  @Override
  public CallCount visitDecimal(Decimal decimal) {
    return NO_CALLS;
  }

  @Override
  public CallCount visitBinary(Binary binary) {
    return count(binary.left(), false).plus(count(binary.right(), false));
  }

  /** If the {@code if} is in tail position, so are both of its branches. */
  @Override
  public CallCount visitConditional(Conditional conditional) {
    boolean tail = tailPositions.get(conditional.id());
    return count(conditional.condition(), false)
        .plus(count(conditional.thenBranch(), tail).or(count(conditional.elseBranch(), tail)));
  }

  @Override
  public CallCount visitCall(Call call) {
    CallCount count = NO_CALLS;
    for (Expression argument : call.arguments()) {
      count = count.plus(count(argument, false));
    }
    if (!call.name().equals(name)) {
      return count;
    } else if (tailPositions.get(call.id())) {
      tailCalls++;
    } else {
      innerCalls++;
    }
    return count.plus(new CallCount(1, 1));
  }
}
