package petit.course.generator;

import static petit.compiler.ast.Operator.ADD;
import static petit.compiler.ast.Operator.DIV;
import static petit.compiler.ast.Operator.MUL;
import static petit.compiler.ast.Operator.SUB;

import java.util.List;
import java.util.stream.Stream;

/**
 * Writes {@link GeneratorOption#CORNER_CASES}: a function with expressions that the rules of
 * algebra would simplify, and calls to it with values for which those rules are wrong.
 *
 * <p>Purely random programs seldom find these bugs. An optimiser's wrong assumption about overflow
 * shows only in an expression that it rewrites, and only with a value that it cannot compute at
 * compile time.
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
    return Stream.of(overflow(), overflow(), overflow(), identity(), identity().zeroOrOne())
        .map(value -> Snippet.call("write", value))
        .toList();
  }

  /** Calls to the function. They consume no input: they only ask for the last value again. */
  List<Snippet> calls() {
    return List.of(call(), call(), call());
  }

  private Snippet call() {
    return Snippet.call(NAME, large().apply(ADD, opaqueZero("1")), special(opaqueZero("1.0")));
  }

  /** An expression whose value changes if a compiler assumes that integers never overflow. */
  private Snippet overflow() {
    Snippet factor = Snippet.of(random.between(2, 9));

    return random.pick(
        List.of(
            WHOLE.apply(ADD, WHOLE).apply(DIV, Snippet.of(2)),
            WHOLE.apply(SUB, WHOLE.negated()).apply(DIV, Snippet.of(2)),
            WHOLE.negated().apply(DIV, factor),
            WHOLE.apply(MUL, factor).apply(DIV, factor),
            WHOLE.apply(MUL, Snippet.of(65536)).zeroOrOne()));
  }

  /**
   * An expression whose value changes if a compiler assumes that every double is finite, or that
   * zero has no sign.
   */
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
      return Snippet.SMALLEST_INTEGER;
    }
    int min = 1 << 30;
    List<Integer> numbers = List.of(min, Integer.MAX_VALUE, random.between(min, Integer.MAX_VALUE));
    Snippet number = Snippet.of(random.pick(numbers));
    return random.chance(30) ? number.negated() : number;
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

  /** An expression that is zero, but that no compiler can evaluate at compile time. */
  private static Snippet opaqueZero(String one) {
    Snippet last = Snippet.call("read", Snippet.of(one));
    return last.apply(SUB, last);
  }
}
