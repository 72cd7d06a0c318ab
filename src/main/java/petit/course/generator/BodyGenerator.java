package petit.course.generator;

import static petit.course.generator.GeneratorOption.*;

import java.util.List;
import java.util.stream.IntStream;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Type;
import petit.compiler.symbols.Builtin;

/**
 * Writes the expressions of one function, with a limit on the number of calls that they can make.
 */
final class BodyGenerator {
  /** A fixed list, so that a seed gives the same program even if Petit gets a new operator. */
  private static final List<Operator> OPERATORS =
      List.of(Operator.ADD, Operator.SUB, Operator.MUL, Operator.DIV);

  private final RandomChoices random;
  private final Vocabulary vocabulary;
  private final FunctionInfo self;
  private final List<FunctionInfo> callable;
  private final long budget;
  private long cost = 1;

  BodyGenerator(RandomChoices random, FunctionInfo self, List<FunctionInfo> callable, long budget) {
    this.random = random;
    this.vocabulary = new Vocabulary(random);
    this.self = self;
    this.callable = callable;
    this.budget = budget;
  }

  /** An upper bound on the number of calls that the expressions so far can make. */
  long cost() {
    return cost;
  }

  Snippet expression(Type type, int depth) {
    if (depth <= 0 || random.chance(8)) {
      return leaf(type);
    }
    List<FunctionInfo> callees = callable.stream().filter(callee -> fits(callee, type)).toList();
    if (!callees.isEmpty() && random.chance(25, CALLS)) {
      return call(random.pick(callees), depth - 1);
    } else if (!self.pure() && random.chance(22, EFFECTS)) {
      return effect(type, depth - 1);
    } else if (random.chance(28, CONDITIONALS)) {
      Snippet condition = expression(random.type(), depth - 1);
      return Snippet.conditional(
          condition, expression(type, depth - 1), expression(type, depth - 1));
    } else if (random.allows(ARITHMETIC)) {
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
    return !names.isEmpty() && random.chance(percent, PARAMETERS)
        ? Snippet.of(random.pick(names))
        : vocabulary.constant(type);
  }

  /** Combines {@code left} with a random operator and a new right operand. */
  Snippet combine(Type type, Snippet left, int depth) {
    if (type == Type.INTEGER && random.chance(8, CONDITIONALS)) {
      return left.apply(Operator.ADD, divisibility());
    }
    Operator operator = random.pick(OPERATORS);
    if (operator != Operator.DIV || type == Type.DOUBLE) {
      Snippet right = expression(type, depth);
      return left.apply(operator, random.chance(60) ? right.closed() : right);
    } else if (random.chance(12, UNSPECIFIED_BEHAVIOUR)) {
      Snippet dividend = random.chance(40) ? Snippet.SMALLEST_INTEGER : leaf(type);

      return left.apply(Operator.ADD, dividend.apply(operator, Snippet.of(1).negated()));
    }
    return left.apply(operator, divisor(depth));
  }

  /**
   * The remainder {@code a - a / b * b}, a pattern that optimisers recognise. It is used alone, or
   * as the condition before a division.
   */
  private Snippet divisibility() {
    Snippet a = leaf(Type.INTEGER);
    Snippet b =
        random.chance(25, UNSPECIFIED_BEHAVIOUR)
            ? leaf(Type.INTEGER)
            : Snippet.of(random.between(2, 8));
    b = b.text().equals("0") ? Snippet.of(2) : b;
    Snippet remainder = a.apply(Operator.SUB, a.apply(Operator.DIV, b).apply(Operator.MUL, b));
    Snippet other = random.chance(70) ? a : leaf(Type.INTEGER);
    return random.chance(50)
        ? remainder
        : Snippet.conditional(remainder, a.apply(Operator.DIV, b), other.apply(Operator.DIV, b))
            .closed();
  }

  private Snippet divisor(int depth) {
    if (random.chance(10, UNSPECIFIED_BEHAVIOUR)) {
      return expression(Type.INTEGER, depth).minusOne();
    } else if (random.chance(50)) {
      Snippet number = Snippet.of(random.between(2, 9));
      return random.chance(30) ? number.negated() : number;
    }
    // One more than a multiple of 4 is neither 0 nor -1, even when it wraps.
    return expression(Type.INTEGER, depth)
        .apply(Operator.MUL, Snippet.of(4))
        .apply(Operator.ADD, Snippet.of(1));
  }

  /** A call to a built-in: input, output or a memory access. */
  private Snippet effect(Type type, int depth) {
    cost++;
    if (type == Type.DOUBLE) {
      return random.chance(30, UNSPECIFIED_BEHAVIOUR)
          ? Snippet.call("read", Snippet.of(random.pick(List.of("0.0", "1.0"))))
          : Snippet.conditional(write(depth), leaf(type), leaf(type));
    } else if (random.chance(45, MEMORY)) {
      return random.chance(50)
          ? Snippet.call("get", address())
          : Snippet.call("set", address(), expression(type, depth));
    } else if (random.chance(20)) {
      return Snippet.call("read", Snippet.of(random.chance(75) ? 0 : 1));
    }
    return random.chance(50) ? write(depth) : write(depth).apply(Operator.ADD, leaf(type));
  }

  private Snippet write(int depth) {
    Type type = random.type();
    return show(type, expression(type, depth));
  }

  /**
   * Prints the value. The course's {@code write} does not accept a double, so a double is first
   * turned into 0 or 1.
   */
  Snippet show(Type type, Snippet value) {
    boolean direct = type == Type.INTEGER || random.allows(UNSPECIFIED_BEHAVIOUR);
    return Snippet.call("write", direct ? value : value.zeroOrOne());
  }

  /** Uses only a few addresses, so that loads often read what was stored. */
  private Snippet address() {
    if (random.chance(5, UNSPECIFIED_BEHAVIOUR)) {
      return leaf(Type.INTEGER);
    }
    return Snippet.of(random.chance(8) ? Builtin.MEMORY_SIZE - 1 : random.between(0, 2));
  }

  Snippet call(FunctionInfo callee, int depth) {
    cost += callee.cost();
    if (callee.fuel() == 0) {
      return call(callee, expression(callee.types().get(0), depth), depth);
    }
    return call(callee, Snippet.of(random.between(callee.fuel() / 2, callee.fuel())), depth);
  }

  /** A recursive call, with less fuel. */
  Snippet recurse() {
    return call(self, self.lessFuel(), random.between(0, 2));
  }

  private Snippet call(FunctionInfo callee, Snippet first, int depth) {
    Snippet[] arguments = new Snippet[callee.types().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = i == 0 ? first : expression(callee.types().get(i), depth);
    }
    return Snippet.call(callee.name(), arguments);
  }
}
