package petit.compiler.llvm;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.ast.Expression;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.text.Output;

/**
 * The place that a routine's jumps go back to.
 *
 * <p>Each parameter becomes a {@code phi} at the head of the loop. The head is written last, when
 * all the values that flow into it are known. The code grows by one line for each parameter.
 */
final class LoopHeader {
  private record Edge(String block, List<String> values) {}

  private final CheckedFunction function;
  private final String[] parameters;
  private final InstructionWriter code;
  private final List<Edge> edges = new ArrayList<>();

  LoopHeader(CheckedFunction function, String[] parameters, InstructionWriter code) {
    this.function = function;
    this.parameters = parameters;
    this.code = code;
  }

  /** The names that the function gives its arguments. */
  String[] initialValues() {
    String[] names = new String[parameters.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = parameters[i] + ".first";
    }
    return names;
  }

  void enter() {
    repeat(function.body(), initialValues());
    code.startBlock("loop.0.body");
  }

  /** Jumps to the head with new values for the parameters. */
  void repeat(Expression origin, String[] values) {
    edges.add(new Edge(code.block(), List.of(values)));
    code.jump("loop.0", origin);
  }

  void emit() {
    code.startBlock("loop.0");
    for (int i = 0; i < parameters.length; i++) {
      Output out = code.start().add(parameters[i]).add(" = phi ");
      out.add(IrText.type(function.parameterType(i)));
      String separator = " [ ";
      for (Edge edge : edges) {
        out.add(separator).add(edge.values().get(i)).add(", %").add(edge.block()).add(" ]");
        separator = ", [ ";
      }
      out.endLine();
    }
    code.jump("loop.0.body", function.body());
  }
}
