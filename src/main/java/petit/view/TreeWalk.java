package petit.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Unparsed;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.Function;
import petit.compiler.ast.Parameter;
import petit.compiler.ast.Program;
import petit.compiler.ast.Type;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Span;

/**
 * Goes through the tree as the course draws it, a node at a time, parents first. That tree has a
 * few more nodes than ours, such as {@code Parameters}. Each picture of the tree is a listener.
 */
final class TreeWalk implements Expression.Visitor<Boolean> {
  /** Hears of each node. */
  interface Listener {
    /**
     * Hears of one node.
     *
     * @param span of the expression, parameter or function that the node is, or is a part of
     * @param type null unless the node is an expression of a checked program
     */
    void node(int depth, String label, Span span, @Nullable Type type);
  }

  private final Listener listener;
  private @Nullable CheckedFunction checked;
  private int depth;

  private TreeWalk(Listener listener) {
    this.listener = listener;
  }

  /** Walks the program, with types if {@code types} is given. */
  static void walk(Program program, @Nullable CheckedProgram types, Listener listener) {
    List<Function> functions = program.functions();
    TreeWalk walk = new TreeWalk(listener);
    walk.open("Program", new Span(0, functions.get(functions.size() - 1).span().end()));
    for (int i = 0; i < functions.size(); i++) {
      walk.checked = types == null ? null : types.functions().get(i);
      walk.function(functions.get(i));
    }
  }

  private void function(Function function) {
    open("Function", function.span());
    name(function.name(), function.span());
    open("Parameters", function.span());
    for (Parameter parameter : function.parameters()) {
      open("Parameter", parameter.span());
      open(parameter.type() == Type.INTEGER ? "Integer" : "Double", parameter.span());
      close();
      name(parameter.name(), parameter.span());
      close();
    }
    close();
    function.body().accept(this);
    close();
  }

  @Override
  public Boolean visitVariable(Variable variable) {
    return expression("Identifier(" + variable.name() + ")", variable);
  }

  @Override
  public Boolean visitNatural(Natural natural) {
    return expression("Natural(" + natural.text() + ")", natural);
  }

  @Override
  public Boolean visitDecimal(Decimal decimal) {
    return expression("Decimal(" + decimal.text() + ")", decimal);
  }

  @Override
  public Boolean visitBinary(Binary binary) {
    return expression(binary.operator().nodeName(), binary, binary.left(), binary.right());
  }

  @Override
  public Boolean visitConditional(Conditional it) {
    return expression("If", it, it.condition(), it.thenBranch(), it.elseBranch());
  }

  @Override
  public Boolean visitCall(Call call) {
    open("Call", call);
    name(call.name(), call.span());
    open("Arguments", call.span());
    for (Expression argument : call.arguments()) {
      argument.accept(this);
    }
    close();
    close();
    return true;
  }

  @Override
  public Boolean visitUnparsed(Unparsed unparsed) {
    return expression("Unparsed", unparsed);
  }

  private boolean expression(String label, Expression expression, Expression... children) {
    open(label, expression);
    for (Expression child : children) {
      child.accept(this);
    }
    close();
    return true;
  }

  private void name(String name, Span span) {
    listener.node(depth, "Identifier(" + name + ")", span, null);
  }

  private void open(String label, Expression expression) {
    Type type = checked == null ? null : checked.typeOf(expression);
    listener.node(depth++, label, expression.span(), type);
  }

  private void open(String label, Span span) {
    listener.node(depth++, label, span, null);
  }

  private void close() {
    depth--;
  }
}
