package petit.course.generator;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import petit.compiler.ast.Operator;

/**
 * The text of an expression, with enough information to add parentheses only where needed.
 *
 * @param precedence how tightly its outermost operator binds
 * @param endsInElse whether it ends in an else-branch, so that a following operator would become
 *     part of that branch
 */
record Snippet(String text, int precedence, boolean endsInElse) {
  private static final int ATOM = Integer.MAX_VALUE;

  /** Petit has no literal for it. */
  static final Snippet SMALLEST_INTEGER = of(Integer.MAX_VALUE).negated().minusOne();

  static Snippet of(Object atom) {
    return new Snippet(atom.toString(), ATOM, false);
  }

  static Snippet call(String name, Snippet... arguments) {
    return of(Stream.of(arguments).map(Snippet::text).collect(joining(", ", name + "(", ")")));
  }

  static Snippet conditional(Snippet condition, Snippet thenBranch, Snippet elseBranch) {
    String text =
        "if " + condition.closed().text + " then " + thenBranch.text + " else " + elseBranch.text;
    return new Snippet(text, ATOM, true);
  }

  Snippet apply(Operator operator, Snippet operand) {
    int level = operator.precedence();
    Snippet left = precedence < level ? parenthesized() : closed();
    Snippet right = operand.precedence <= level ? operand.parenthesized() : operand;
    return new Snippet(
        left.text + " " + operator.sign() + " " + right.text, level, right.endsInElse);
  }

  Snippet negated() {
    return of(0).apply(Operator.SUB, this);
  }

  Snippet minusOne() {
    return apply(Operator.SUB, of(1));
  }

  /** The integer 0 if this is zero, and 1 otherwise. */
  Snippet zeroOrOne() {
    return conditional(this, of(1), of(0));
  }

  /** Adds parentheses if they are needed for an operator to follow. */
  Snippet closed() {
    return endsInElse ? parenthesized() : this;
  }

  private Snippet parenthesized() {
    return of("(" + text + ")");
  }
}
