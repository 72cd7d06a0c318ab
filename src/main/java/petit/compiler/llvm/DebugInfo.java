package petit.compiler.llvm;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.ast.Parameter;
import petit.compiler.ast.Type;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.source.Position;
import petit.compiler.source.Source;
import petit.compiler.text.Output;

/**
 * The metadata of {@code -g}, from which LLVM makes DWARF: a line for each instruction, a name for
 * each function, and a stack slot where a debugger finds each parameter.
 */
final class DebugInfo {
  /** Nodes 0 to 5 are the same in every module; see {@link #emit}. */
  private static final int FIRST_FREE_NODE = 6;

  private final Source source;
  private final String folder;
  private final List<String> nodes = new ArrayList<>();
  private String scope = "";

  DebugInfo(Source source, String folder) {
    this.folder = folder;
    this.source = source;
  }

  /** Starts a function, and returns what goes before its opening brace. */
  String enter(CheckedFunction function) {
    StringBuilder types = new StringBuilder(type(function.resultType()));
    for (Parameter parameter : function.declaration().parameters()) {
      types.append(", ").append(type(parameter.type()));
    }
    int line = source.position(function.declaration().start()).line();
    scope =
        node(
            ("distinct !DISubprogram(name: " + IrText.string(function.name()))
                + (", scope: !1, file: !1, line: " + line + ", scopeLine: " + line)
                + (", type: !DISubroutineType(types: !{" + types + "})")
                + ", flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0)");
    return " !dbg " + scope;
  }

  /** What goes after an instruction of the current function. */
  String location(int offset) {
    Position at = source.position(offset);
    int column = at.column() <= 0xFFFF ? at.column() : 0; // LLVM has 16 bits for it.
    String place = "line: " + at.line() + ", column: " + column;
    return ", !dbg !DILocation(" + place + ", scope: " + scope + ")";
  }

  void declareParameters(CheckedFunction function, List<String> values, Output out) {
    for (int i = 0; i < Math.min(values.size(), 0xFFFF); i++) {
      Parameter parameter = function.declaration().parameters().get(i);
      String variable =
          node(
              ("!DILocalVariable(name: " + IrText.string(parameter.name()) + ", arg: " + (i + 1))
                  + (", scope: " + scope + ", file: !1")
                  + (", line: " + source.position(parameter.start()).line())
                  + (", type: " + type(parameter.type()) + ")"));
      String type = IrText.type(parameter.type());
      out.line("  " + values.get(i) + ".slot = alloca " + type);
      out.add("  call void @llvm.dbg.declare(metadata " + type + "* " + values.get(i) + ".slot");
      out.line(
          ", metadata " + variable + ", metadata !DIExpression())" + location(parameter.start()));
    }
  }

  /** The stores have no location, so a breakpoint on the function stops after them. */
  static void storeParameters(CheckedFunction function, List<String> values, Output out) {
    for (int i = 0; i < Math.min(values.size(), 0xFFFF); i++) {
      String type = IrText.type(function.parameters().get(i).type());
      out.line(
          "  store " + type + " " + values.get(i) + ", " + type + "* " + values.get(i) + ".slot");
    }
  }

  void emit(Output out) {
    out.line("");
    out.line("declare void @llvm.dbg.declare(metadata, metadata, metadata)");
    out.line("");
    out.line("!llvm.dbg.cu = !{!0}");
    out.line("!llvm.module.flags = !{!2, !3}");
    out.add("!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, producer: \"petitc\"");
    out.line(", isOptimized: false, emissionKind: FullDebug)");
    out.add("!1 = !DIFile(filename: " + IrText.string(source.name()));
    out.line(", directory: " + IrText.string(folder) + ")");
    // GNU as takes the `.file` line that llc writes only in version 5.
    out.line("!2 = !{i32 7, !\"Dwarf Version\", i32 5}");
    out.line("!3 = !{i32 2, !\"Debug Info Version\", i32 3}");
    out.line("!4 = !DIBasicType(name: \"integer\", size: 32, encoding: DW_ATE_signed)");
    out.line("!5 = !DIBasicType(name: \"double\", size: 64, encoding: DW_ATE_float)");
    for (int i = 0; i < nodes.size(); i++) {
      out.line("!" + (FIRST_FREE_NODE + i) + " = " + nodes.get(i));
    }
  }

  private static String type(Type type) {
    return type == Type.INTEGER ? "!4" : "!5";
  }

  private String node(String text) {
    nodes.add(text);
    return "!" + (FIRST_FREE_NODE + nodes.size() - 1);
  }
}
