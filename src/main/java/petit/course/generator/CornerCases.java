package petit.course.generator;

import static petit.compiler.ast.Operator.ADD;
import static petit.compiler.ast.Operator.DIV;
import static petit.compiler.ast.Operator.MUL;
import static petit.compiler.ast.Operator.SUB;

import java.util.List;
import java.util.stream.Stream;

/**
 * Writes {@link GeneratorOption#CORNER_CASES}: a function of expressions that algebra would
 * simplify, and calls of it with the values for which algebra is wrong.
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

  private final RandomChoices random;

  CornerCases(RandomChoices random) {
    this.random = random;
  }

  /** The terms of the function's body. */
  List<Snippet> body() {
    return Stream.of(overflow(), overflow(), overflow(), identity(), zeroOrOne(identity()))
        .map(value -> Snippet.call("write", value))
        .toList();
  }

  /** Calls of the function. They read no input, but only its last value again. */
  List<Snippet> calls() {
    return List.of(call(), call(), call());
  }

  private Snippet call() {
    return Snippet.call(NAME, large().apply(ADD, opaqueZero("1")), special(opaqueZero("1.0")));
  }

  /** Has another value if the arithmetic is taken never to wrap. */
  private Snippet overflow() {
    Snippet factor = Snippet.of(random.between(2, 9));
    Snippet negated = Vocabulary.negative(WHOLE);
    return random.pick(
        List.of(
            WHOLE.apply(ADD, WHOLE).apply(DIV, Snippet.of(2)),
            WHOLE.apply(SUB, negated).apply(DIV, Snippet.of(2)),
            negated.apply(DIV, factor),
            WHOLE.apply(MUL, factor).apply(DIV, factor),
            zeroOrOne(WHOLE.apply(MUL, Snippet.of(65536)))));
  }

  /** Has another value if every double is taken to be finite, or zero to have no sign. */
  private Snippet identity() {
    return random.pick(
        List.of(
            REAL,
            REAL.apply(SUB, REAL),
            REAL.apply(MUL, ZERO),
            REAL.apply(DIV, REAL),
            ONE.apply(DIV, REAL.apply(ADD, ZERO))));
  }

  private Snippet large() {
    if (random.chance(35)) {
      return Vocabulary.smallestInteger();
    }
    int min = 1 << 30;
    Snippet number =
        Snippet.of(
            random.pick(List.of(min, Integer.MAX_VALUE, random.between(min, Integer.MAX_VALUE))));
    return random.chance(30) ? Vocabulary.negative(number) : number;
  }

  /** NaN, an infinity or -0.0, made from {@code zero}. */
  Snippet special(Snippet zero) {
    Snippet minusOne = ZERO.apply(SUB, ONE);
    return random.pick(
        List.of(
            ZERO.apply(DIV, zero),
            ONE.apply(DIV, zero),
            minusOne.apply(DIV, zero),
            minusOne.apply(MUL, zero)));
  }

  /** Zero, though no compiler can tell. */
  private static Snippet opaqueZero(String one) {
    Snippet last = Snippet.call("read", Snippet.of(one));
    return last.apply(SUB, last);
  }

  private static Snippet zeroOrOne(Snippet condition) {
    return Snippet.conditional(condition, Snippet.of(1), Snippet.of(0));
  }
}
