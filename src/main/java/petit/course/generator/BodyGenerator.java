package petit.course.generator;

import static petit.course.generator.GeneratorOption.*;

import java.util.List;
import java.util.stream.IntStream;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Type;
import petit.compiler.semantic.Builtin;

/** Writes the expressions of one function, within a budget of calls. */
final class BodyGenerator {
  /** Not all that there may be one day: a seed has to go on giving the same program. */
  private static final List<Operator> OPERATORS =
      List.of(Operator.ADD, Operator.SUB, Operator.MUL, Operator.DIV);

  private final RandomChoices dice;
  private final Vocabulary vocabulary;
  private final FunctionInfo self;
  private final List<FunctionInfo> callable;
  private final long budget;
  private long cost = 1;

  BodyGenerator(RandomChoices dice, FunctionInfo self, List<FunctionInfo> callable, long budget) {
    this.dice = dice;
    this.vocabulary = new Vocabulary(dice);
    this.self = self;
    this.callable = callable;
    this.budget = budget;
  }

  /** A bound on the calls that all the expressions so far can make. */
  long cost() {
    return cost;
  }

  Snippet expression(Type type, int depth) {
    if (depth <= 0 || dice.chance(8)) {
      return leaf(type);
    }
    List<FunctionInfo> callees = callable.stream().filter(callee -> fits(callee, type)).toList();
    if (!callees.isEmpty() && dice.chance(25, CALLS)) {
      return call(dice.pick(callees), depth - 1);
    } else if (!self.pure() && dice.chance(22, EFFECTS)) {
      return effect(type, depth - 1);
    } else if (dice.chance(28, CONDITIONALS)) {
      Snippet condition = expression(dice.type(), depth - 1);
      return Snippet.conditional(
          condition, expression(type, depth - 1), expression(type, depth - 1));
    } else if (dice.allows(ARITHMETIC)) {
      return combine(type, expression(type, depth - 1), depth - 1);
    }
    return leaf(type);
  }

  private boolean fits(FunctionInfo callee, Type type) {
    return callee.result() == type
        && (callee.pure() || !self.pure())
        && cost + callee.cost() <= budget;
  }

  private Snippet leaf(Type type) {
    List<String> names =
        IntStream.range(0, self.names().size())
            .filter(i -> self.types().get(i) == type)
            .mapToObj(self.names()::get)
            .toList();
    int percent = self.name().equals("main") ? 10 : 70; // Its parameter is always 0.
    return !names.isEmpty() && dice.chance(percent, PARAMETERS)
        ? Snippet.of(dice.pick(names))
        : vocabulary.constant(type);
  }

  /** {@code left}, an operator, and a new operand. */
  Snippet combine(Type type, Snippet left, int depth) {
    if (type == Type.INTEGER && dice.chance(8, CONDITIONALS)) {
      return left.apply(Operator.ADD, divisibility());
    }
    Operator operator = dice.pick(OPERATORS);
    if (operator != Operator.DIV || type == Type.DOUBLE) {
      Snippet right = expression(type, depth);
      return left.apply(operator, dice.chance(60) ? right.closed() : right);
    } else if (dice.chance(12, OWN_RULES)) {
      Snippet dividend = dice.chance(40) ? Vocabulary.smallestInteger() : leaf(type);
      Snippet minusOne = Vocabulary.negative(Snippet.of(1));
      return left.apply(Operator.ADD, dividend.apply(operator, minusOne));
    }
    return left.apply(operator, divisor(depth));
  }

  /** {@code a - a / b * b}, which optimisers know, alone or as a test before a division. */
  private Snippet divisibility() {
    Snippet a = leaf(Type.INTEGER);
    Snippet b = dice.chance(25, OWN_RULES) ? leaf(Type.INTEGER) : Snippet.of(dice.between(2, 8));
    b = b.text().equals("0") ? Snippet.of(2) : b;
    Snippet remainder = a.apply(Operator.SUB, a.apply(Operator.DIV, b).apply(Operator.MUL, b));
    Snippet other = dice.chance(70) ? a : leaf(Type.INTEGER);
    return dice.chance(50)
        ? remainder
        : Snippet.conditional(remainder, a.apply(Operator.DIV, b), other.apply(Operator.DIV, b))
            .closed();
  }

  private Snippet divisor(int depth) {
    if (dice.chance(10, OWN_RULES)) {
      return expression(Type.INTEGER, depth).apply(Operator.SUB, Snippet.of(1));
    } else if (dice.chance(50)) {
      Snippet number = Snippet.of(dice.between(2, 9));
      return dice.chance(30) ? Vocabulary.negative(number) : number;
    }
    // One more than a multiple of 4 is neither 0 nor -1, even when it wraps.
    return expression(Type.INTEGER, depth)
        .apply(Operator.MUL, Snippet.of(4))
        .apply(Operator.ADD, Snippet.of(1));
  }

  /** Reads, writes or uses the memory. */
  private Snippet effect(Type type, int depth) {
    cost++;
    if (type == Type.DOUBLE) {
      return dice.chance(30, OWN_RULES)
          ? Snippet.call("read", Snippet.of(dice.pick(List.of("0.0", "1.0"))))
          : Snippet.conditional(write(depth), leaf(type), leaf(type));
    } else if (dice.chance(45, MEMORY)) {
      return dice.chance(50)
          ? Snippet.call("get", address())
          : Snippet.call("set", address(), expression(type, depth));
    } else if (dice.chance(20)) {
      return Snippet.call("read", Snippet.of(dice.chance(75) ? 0 : 1));
    }
    return dice.chance(50) ? write(depth) : write(depth).apply(Operator.ADD, leaf(type));
  }

  private Snippet write(int depth) {
    Type type = dice.type();
    return show(type, expression(type, depth));
  }

  /** Prints the value. The course's {@code write} takes no double, but a condition does. */
  Snippet show(Type type, Snippet value) {
    boolean direct = type == Type.INTEGER || dice.allows(OWN_RULES);
    return Snippet.call(
        "write", direct ? value : Snippet.conditional(value, Snippet.of(1), Snippet.of(0)));
  }

  /** Few addresses, so that loads meet stores. */
  private Snippet address() {
    if (dice.chance(5, OWN_RULES)) {
      return leaf(Type.INTEGER);
    }
    return Snippet.of(dice.chance(8) ? Builtin.MEMORY_SIZE - 1 : dice.between(0, 2));
  }

  Snippet call(FunctionInfo callee, int depth) {
    cost += callee.cost();
    if (callee.fuel() == 0) {
      return call(callee, expression(callee.types().get(0), depth), depth);
    }
    return call(callee, Snippet.of(dice.between(callee.fuel() / 2, callee.fuel())), depth);
  }

  /** A call of the function to itself, with less fuel. */
  Snippet recurse() {
    return call(
        self, Snippet.of(self.names().get(0)).apply(Operator.SUB, Snippet.of(1)), dice.between(0, 2));
  }

  private Snippet call(FunctionInfo callee, Snippet first, int depth) {
    Snippet[] arguments = new Snippet[callee.types().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = i == 0 ? first : expression(callee.types().get(i), depth);
    }
    return Snippet.call(callee.name(), arguments);
  }
}
