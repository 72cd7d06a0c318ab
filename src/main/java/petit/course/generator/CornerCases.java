package petit.course.generator;

import static petit.compiler.ast.Operator.ADD;
import static petit.compiler.ast.Operator.DIV;
import static petit.compiler.ast.Operator.MUL;
import static petit.compiler.ast.Operator.SUB;

import java.util.List;
import java.util.stream.Stream;

/**
 * Writes {@link GeneratorOption#CORNER_CASES}: a function of expressions that algebra would simplify,
 * and calls of it with the values for which algebra is wrong.
 *
 * <p>Chance alone seldom gets there. Overflow shows a wrong assumption only in a shape that the
 * optimiser rewrites, and only with a value that it cannot work out beforehand.
 */
final class CornerCases {
  private static final String NAME = "corners";
  static final String HEADING = NAME + "(integer whole, double real) =";

  private static final Snippet WHOLE = Snippet.of("whole");
  private static final Snippet REAL = Snippet.of("real");
  private static final Snippet ZERO = Snippet.of("0.0");
  private static final Snippet ONE = Snippet.of("1.0");

  private final RandomChoices dice;

  CornerCases(RandomChoices dice) {
    this.dice = dice;
  }

  /** The terms of the function's body. */
  List<Snippet> body() {
    return Stream.of(overflow(), overflow(), overflow(), identity(), truth(identity()))
        .map(value -> Snippet.call("write", value))
        .toList();
  }

  /** Calls of the function. They read no input, but only its last value again. */
  List<Snippet> calls() {
    return List.of(call(), call(), call());
  }

  private Snippet call() {
    return Snippet.call(NAME, large().apply(ADD, hiddenZero("1")), special(hiddenZero("1.0")));
  }

  /** Has another value if the arithmetic is taken never to wrap. */
  private Snippet overflow() {
    Snippet factor = Snippet.of(dice.between(2, 9));
    Snippet negated = Vocabulary.negative(WHOLE);
    return dice.pick(
        List.of(
            WHOLE.apply(ADD, WHOLE).apply(DIV, Snippet.of(2)),
            WHOLE.apply(SUB, negated).apply(DIV, Snippet.of(2)),
            negated.apply(DIV, factor),
            WHOLE.apply(MUL, factor).apply(DIV, factor),
            truth(WHOLE.apply(MUL, Snippet.of(65536)))));
  }

  /** Has another value if every double is taken to be finite, or zero to have no sign. */
  private Snippet identity() {
    return dice.pick(
        List.of(
            REAL,
            REAL.apply(SUB, REAL),
            REAL.apply(MUL, ZERO),
            REAL.apply(DIV, REAL),
            ONE.apply(DIV, REAL.apply(ADD, ZERO))));
  }

  private Snippet large() {
    if (dice.chance(35)) {
      return Vocabulary.smallestInteger();
    }
    int least = 1 << 30;
    Snippet number =
        Snippet.of(
            dice.pick(List.of(least, Integer.MAX_VALUE, dice.between(least, Integer.MAX_VALUE))));
    return dice.chance(30) ? Vocabulary.negative(number) : number;
  }

  /** NaN, an infinity or -0.0, made from {@code zero}. */
  Snippet special(Snippet zero) {
    Snippet minusOne = ZERO.apply(SUB, ONE);
    return dice.pick(
        List.of(
            ZERO.apply(DIV, zero),
            ONE.apply(DIV, zero),
            minusOne.apply(DIV, zero),
            minusOne.apply(MUL, zero)));
  }

  /** Zero, though no compiler can tell. */
  private static Snippet hiddenZero(String one) {
    Snippet last = Snippet.call("read", Snippet.of(one));
    return last.apply(SUB, last);
  }

  private static Snippet truth(Snippet condition) {
    return Snippet.conditional(condition, Snippet.of(1), Snippet.of(0));
  }
}
