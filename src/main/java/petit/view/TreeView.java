package petit.view;

import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Parameter;
import petit.compiler.ast.Program;
import petit.compiler.ast.Type;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.symbols.Builtin;
import petit.compiler.text.Output;

/** The tree and the symbol tables as text, in the course's format. */
public final class TreeView {
  private TreeView() {}

  /** Prints one node per line, with types if {@code types} is not null. */
  public static void printTree(Program program, @Nullable CheckedProgram types, Output out) {
    TreeWalk.walk(
        program,
        types,
        (depth, label, span, type) ->
            out.add("__".repeat(depth)).add(label).line(type == null ? "" : " - " + type));
  }

  public static void printSymbolsAndTree(CheckedProgram program, Output out) {
    for (Builtin builtin : program.table().builtins()) {
      printSymbol(builtin.identifier(), builtin.result().type(), out);
    }
    for (CheckedFunction function : program.functions()) {
      printSymbol(function.name(), function.resultType(), out);
      for (Parameter parameter : function.declaration().parameters()) {
        printSymbol(parameter.name(), parameter.type(), out);
      }
    }
    printTree(program.tree(), program, out);
  }

  private static void printSymbol(String name, Type type, Output out) {
    out.line("Symbol " + name + " : " + type);
  }
}
