package petit.course.generator;

import static petit.compiler.ast.Operator.ADD;
import static petit.compiler.ast.Operator.DIV;
import static petit.compiler.ast.Operator.MUL;
import static petit.compiler.ast.Operator.SUB;

import java.util.List;
import java.util.stream.Stream;

/**
 * Writes {@link Ingredient#CORNER_CASES}: a function of expressions that algebra would simplify,
 * and calls of it with the values for which algebra is wrong.
 *
 * <p>Chance alone seldom gets there. Overflow shows a wrong assumption only in a shape that the
 * optimiser rewrites, and only with a value that it cannot work out beforehand.
 */
final class Corners {
  private static final String NAME = "corners";
  static final String HEADING = NAME + "(integer whole, double real) =";

  private static final Phrase WHOLE = Phrase.of("whole");
  private static final Phrase REAL = Phrase.of("real");
  private static final Phrase ZERO = Phrase.of("0.0");
  private static final Phrase ONE = Phrase.of("1.0");

  private final RandomChoices dice;

  Corners(RandomChoices dice) {
    this.dice = dice;
  }

  /** The terms of the function's body. */
  List<Phrase> body() {
    return Stream.of(overflow(), overflow(), overflow(), identity(), truth(identity()))
        .map(value -> Phrase.call("write", value))
        .toList();
  }

  /** Calls of the function. They read no input, but only its last value again. */
  List<Phrase> calls() {
    return List.of(call(), call(), call());
  }

  private Phrase call() {
    return Phrase.call(NAME, large().apply(ADD, hiddenZero("1")), special(hiddenZero("1.0")));
  }

  /** Has another value if the arithmetic is taken never to wrap. */
  private Phrase overflow() {
    Phrase factor = Phrase.of(dice.between(2, 9));
    Phrase negated = Vocabulary.negative(WHOLE);
    return dice.pick(
        List.of(
            WHOLE.apply(ADD, WHOLE).apply(DIV, Phrase.of(2)),
            WHOLE.apply(SUB, negated).apply(DIV, Phrase.of(2)),
            negated.apply(DIV, factor),
            WHOLE.apply(MUL, factor).apply(DIV, factor),
            truth(WHOLE.apply(MUL, Phrase.of(65536)))));
  }

  /** Has another value if every double is taken to be finite, or zero to have no sign. */
  private Phrase identity() {
    return dice.pick(
        List.of(
            REAL,
            REAL.apply(SUB, REAL),
            REAL.apply(MUL, ZERO),
            REAL.apply(DIV, REAL),
            ONE.apply(DIV, REAL.apply(ADD, ZERO))));
  }

  private Phrase large() {
    if (dice.chance(35)) {
      return Vocabulary.smallestInteger();
    }
    int least = 1 << 30;
    Phrase number =
        Phrase.of(
            dice.pick(List.of(least, Integer.MAX_VALUE, dice.between(least, Integer.MAX_VALUE))));
    return dice.chance(30) ? Vocabulary.negative(number) : number;
  }

  /** NaN, an infinity or -0.0, made from {@code zero}. */
  Phrase special(Phrase zero) {
    Phrase minusOne = ZERO.apply(SUB, ONE);
    return dice.pick(
        List.of(
            ZERO.apply(DIV, zero),
            ONE.apply(DIV, zero),
            minusOne.apply(DIV, zero),
            minusOne.apply(MUL, zero)));
  }

  /** Zero, though no compiler can tell. */
  private static Phrase hiddenZero(String one) {
    Phrase last = Phrase.call("read", Phrase.of(one));
    return last.apply(SUB, last);
  }

  private static Phrase truth(Phrase condition) {
    return Phrase.conditional(condition, Phrase.of(1), Phrase.of(0));
  }
}
