package petit.course.generator;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import petit.compiler.ast.Operator;

/**
 * An expression's text, with what is needed to put parentheses only where they matter.
 *
 * @param precedence how tightly its outermost operator binds
 * @param open whether it ends in an else-branch, which would swallow an operator after it
 */
record Phrase(String text, int precedence, boolean open) {
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int ATOM = 3;

  static Phrase of(Object atom) {
    return new Phrase(atom.toString(), ATOM, false);
  }

  static Phrase call(String name, Phrase... arguments) {
    return of(Stream.of(arguments).map(Phrase::text).collect(joining(", ", name + "(", ")")));
  }

  static Phrase conditional(Phrase condition, Phrase yes, Phrase no) {
    String text = "if " + condition.closed().text + " then " + yes.text + " else " + no.text;
    return new Phrase(text, ATOM, true);
  }

  Phrase apply(Operator operator, Phrase operand) {
    int level = operator == Operator.ADD || operator == Operator.SUB ? SUM : PRODUCT;
    Phrase left = precedence < level ? parenthesized() : closed();
    Phrase right = operand.precedence <= level ? operand.parenthesized() : operand;
    return new Phrase(left.text + " " + operator.sign() + " " + right.text, level, right.open);
  }

  /** The phrase in a form that anything may follow. */
  Phrase closed() {
    return open ? parenthesized() : this;
  }

  private Phrase parenthesized() {
    return of("(" + text + ")");
  }
}
