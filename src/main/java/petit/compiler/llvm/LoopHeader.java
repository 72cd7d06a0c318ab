package petit.compiler.llvm;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.ast.Expression;
import petit.compiler.semantic.CheckedFunction;

/**
 * The block that a function's tail calls jump back to, from {@code -O1} on.
 *
 * <p>Each parameter becomes a {@code phi} there. The block is written last, when all the values
 * that flow into it are known.
 */
final class LoopHeader {
  private record Edge(String fromLabel, List<String> values) {}

  private final CheckedFunction function;
  private final List<String> parameters;
  private final InstructionWriter code;
  private final List<Edge> edges = new ArrayList<>();

  LoopHeader(CheckedFunction function, List<String> parameters, InstructionWriter code) {
    this.function = function;
    this.parameters = parameters;
    this.code = code;
  }

  /** The names that the function gives its arguments. */
  List<String> initialValues() {
    List<String> names = new ArrayList<>();
    for (String parameter : parameters) {
      names.add(parameter + ".first");
    }
    return names;
  }

  void enter() {
    jump(function.body(), initialValues());
    code.label("loop.0.body");
  }

  /** Jumps to the header with new values for the parameters. */
  void jump(Expression origin, List<String> values) {
    edges.add(new Edge(code.currentLabel(), values));
    code.instruction(origin, "br label %loop.0");
  }

  void emit() {
    code.label("loop.0");
    for (int i = 0; i < parameters.size(); i++) {
      List<String> entries = new ArrayList<>();
      for (Edge edge : edges) {
        entries.add("[ " + edge.values().get(i) + ", %" + edge.fromLabel() + " ]");
      }
      String type = IrText.type(function.parameters().get(i).type());
      code.line(parameters.get(i) + " = phi " + type + " " + String.join(", ", entries));
    }
    code.instruction(function.body(), "br label %loop.0.body");
  }
}
