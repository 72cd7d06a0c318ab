package petit.course.generator;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import petit.compiler.ast.Operator;

/**
 * An expression's text, with what is needed to put parentheses only where they matter.
 *
 * @param precedence how tightly its outermost operator binds
 * @param endsInElse whether it ends in an else-branch, which would swallow an operator after it
 */
record Snippet(String text, int precedence, boolean endsInElse) {
  private static final int ATOM = Integer.MAX_VALUE;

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

  /** The text in a form that anything may follow. */
  Snippet closed() {
    return endsInElse ? parenthesized() : this;
  }

  private Snippet parenthesized() {
    return of("(" + text + ")");
  }
}
