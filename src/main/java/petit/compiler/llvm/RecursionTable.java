package petit.compiler.llvm;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.ir.IrFunction;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.symbols.VariableSymbol;
import petit.compiler.text.Output;

/** The address of each recursive function, and what {@code host.c} prints if it fills the stack. */
public final class RecursionTable {
  private RecursionTable() {}

  public static void emit(List<IrFunction> functions, Output out) {
    out.line("");
    List<String> rows = new ArrayList<>();
    for (IrFunction lowered : functions) {
      CheckedFunction function = lowered.checked();
      if (function.recursion().innerCalls() > 0 && lowered.role() != IrFunction.Role.INLINED) {
        String name = "@petit.overflow." + rows.size();
        String message = "runtime error: stack overflow in `" + function.name() + "`\n\0";
        String text = "[" + message.length() + " x i8]";
        out.line(name + " = private constant " + text + " c" + IrText.string(message));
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
