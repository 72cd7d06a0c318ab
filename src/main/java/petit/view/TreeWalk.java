package petit.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Function;
import petit.compiler.ast.Parameter;
import petit.compiler.ast.Program;
import petit.compiler.ast.Type;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Span;

/**
 * A pre-order traversal of the tree in the course's format. That format has a few more nodes than
 * our AST, such as {@code Parameters}. Each view of the tree is a listener.
 */
final class TreeWalk {
  interface NodeListener {
    /**
     * Called for each node.
     *
     * @param span the span of the expression, parameter or function that the node belongs to
     * @param type null unless the node is an expression whose type the checker has found
     */
    void node(int depth, String label, Span span, @Nullable Type type);
  }

  private final NodeListener listener;
  private final @Nullable CheckedFunction checked;

  private TreeWalk(NodeListener listener, @Nullable CheckedFunction checked) {
    this.listener = listener;
    this.checked = checked;
  }

  /** Walks the program, with types if {@code types} is given. */
  static void walk(Program program, @Nullable CheckedProgram types, NodeListener listener) {
    List<Function> functions = program.functions();
    listener.node(
        0, "Program", new Span(0, functions.get(functions.size() - 1).span().end()), null);
    for (int i = 0; i < functions.size(); i++) {
      new TreeWalk(listener, types == null ? null : types.functions().get(i))
          .walk(functions.get(i));
    }
  }

  private void walk(Function function) {
    node(1, "Function", function.span());
    node(2, "Identifier(" + function.name() + ")", function.span());
    node(2, "Parameters", function.span());
    for (Parameter parameter : function.parameters()) {
      node(3, "Parameter", parameter.span());
      node(4, parameter.type() == Type.INTEGER ? "Integer" : "Double", parameter.span());
      node(4, "Identifier(" + parameter.name() + ")", parameter.span());
    }
    walk(2, function.body());
  }

  private void walk(int depth, Expression expression) {
    Type type = checked == null ? null : checked.inferredTypeOf(expression).typeIfKnown();
    if (expression instanceof Call call) { // The course adds two nodes under a call.
      listener.node(depth++, "Call", call.span(), type);
      node(depth, "Identifier(" + call.name() + ")", call.span());
      node(depth, "Arguments", call.span());
    } else {
      listener.node(depth, NodeLabel.of(expression).toString(), expression.span(), type);
    }
    for (Expression part : expression.parts()) {
      walk(depth + 1, part);
    }
  }

  private void node(int depth, String label, Span span) {
    listener.node(depth, label, span, null);
  }
}
