package petit.compiler.llvm;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.ir.IrFunction;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.symbols.VariableSymbol;
import petit.compiler.text.Output;

/**
 * The addresses and names of the recursive functions, by which {@code io.c} names a stack overflow.
 */
public final class RecursionTable {
  private RecursionTable() {}

  public static void emit(List<IrFunction> functions, Output out) {
    out.line("");
    List<String> rows = new ArrayList<>();
    for (IrFunction lowered : functions) {
      CheckedFunction function = lowered.checked();
      if (function.recursion().innerCalls() > 0 && lowered.role() != IrFunction.Role.INLINED) {
        String name = "@petit.name." + rows.size();
        String text = "[" + (function.name().length() + 1) + " x i8]";
        out.line(
            name + " = private constant " + text + " c" + IrText.string(function.name() + "\0"));
        String code = address(type(function), "@_" + lowered.name());
        rows.add("{ " + code + ", " + address(text, name) + " }");
      }
    }
    rows.add("zeroinitializer");
    out.line("@petit_recursive = constant [" + rows.size() + " x { i8*, i8* }] [");
    out.line("  { i8*, i8* } " + String.join(",\n  { i8*, i8* } ", rows));
    out.line("]");
  }

  private static String address(String type, String global) {
    return "i8* bitcast (" + type + "* " + global + " to i8*)";
  }

  private static String type(CheckedFunction function) {
    List<String> parameters = new ArrayList<>();
    for (VariableSymbol parameter : function.parameters()) {
      parameters.add(IrText.type(parameter.type()));
    }
    return IrText.type(function.resultType()) + " (" + String.join(", ", parameters) + ")";
  }
}
