package petit.view;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Type;
import petit.compiler.diagnostic.Printable;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Span;
import petit.compiler.text.Output;

/** The typed tree as a graph, for Graphviz. */
public final class DotView {
  /** Graphviz rejects much longer strings. */
  private static final int MAX_LABEL_LENGTH = 1000;

  private final Output out;
  private final Deque<Integer> ancestors = new ArrayDeque<>();
  private int count;

  private DotView(Output out) {
    this.out = out;
  }

  public static void print(CheckedProgram program, Output out) {
    out.line("digraph petit {");
    out.line("  ordering=out;");
    out.line("  node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=Helvetica];");
    out.line("  edge [arrowhead=none];");
    TreeWalk.walk(program.tree(), program, new DotView(out)::node);
    out.line("}");
  }

  /** A label has only letters, digits, dots and parentheses, so it needs no escapes. */
  private void node(int depth, String label, Span span, @Nullable Type type) {
    out.add("  n" + count + " [label=\"");
    out.add(label.length() > MAX_LABEL_LENGTH ? Printable.shorten(label) : label);
    if (type != null) {
      out.add("\\n" + type + "\", fillcolor=\"" + (type == Type.INTEGER ? "#dbeafe" : "#fde9c8"));
    }
    out.line("\"];");
    while (ancestors.size() > depth) {
      ancestors.pop();
    }
    if (!ancestors.isEmpty()) {
      out.line("  n" + ancestors.element() + " -> n" + count + ";");
    }
    ancestors.push(count++);
  }
}
