package petit.compiler.llvm.runtime;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.ir.IrFunction;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.text.Output;

/**
 * The addresses and names of the recursive routines, by which {@code io.c} names a stack overflow.
 */
final class RecursionTable {
  private RecursionTable() {}

  static void emit(List<IrFunction> routines, Output out) {
    out.endLine();
    List<String> rows = new ArrayList<>();
    for (IrFunction routine : routines) {
      CheckedFunction function = routine.function();
      if (function.recursion().innerCalls() > 0 && routine.role() != IrFunction.Role.INLINED) {
        String name = "@petit.name." + rows.size();
        String text = "[" + (function.name().length() + 1) + " x i8]";
        out.line(
            name + " = private constant " + text + " c" + IrText.string(function.name() + "\0"));
        rows.add(
            "{ "
                + address(type(function), "@_" + routine.name())
                + ", "
                + address(text, name)
                + " }");
      }
    }
    rows.add("zeroinitializer");
    out.add("@petit_recursive = constant [").add(rows.size()).line(" x { i8*, i8* }] [");
    out.line("  { i8*, i8* } " + String.join(",\n  { i8*, i8* } ", rows));
    out.line("]");
  }

  private static String address(String type, String global) {
    return "i8* bitcast (" + type + "* " + global + " to i8*)";
  }

  private static String type(CheckedFunction function) {
    List<String> parameters = new ArrayList<>();
    for (int i = 0; i < function.parameterCount(); i++) {
      parameters.add(IrText.type(function.parameterType(i)));
    }
    return IrText.type(function.resultType()) + " (" + String.join(", ", parameters) + ")";
  }
}
