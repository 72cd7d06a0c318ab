package petit.view;

import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.ExpressionVisitor;

/**
 * The label of an expression in the views, such as {@code Natural(7)}.
 *
 * @param text the expression's name or number, or the empty string
 */
public record NodeLabel(String kind, String text) {
  private static final ExpressionVisitor<NodeLabel> LABELLER =
      new ExpressionVisitor<>() {
        @Override
        public NodeLabel visitVariable(Variable variable) {
          return new NodeLabel("Identifier", variable.name());
        }

        @Override
        public NodeLabel visitNatural(Natural natural) {
          return new NodeLabel("Natural", natural.text());
        }

        @Override
        public NodeLabel visitDecimal(Decimal decimal) {
          return new NodeLabel("Decimal", decimal.text());
        }

        @Override
        public NodeLabel visitCall(Call call) {
          return new NodeLabel("Call", call.name());
        }

        @Override
        public NodeLabel visitConditional(Conditional conditional) {
          return new NodeLabel("If", "");
        }

        @Override
        public NodeLabel visitBinary(Binary binary) {
          return new NodeLabel(binary.operator().nodeName(), "");
        }
      };

  public static NodeLabel of(Expression expression) {
    return expression.accept(LABELLER);
  }

  @Override
  public String toString() {
    return text.isEmpty() ? kind : kind + "(" + text + ")";
  }
}
