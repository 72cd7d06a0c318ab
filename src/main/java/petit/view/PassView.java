package petit.view;

import java.util.List;
import java.util.Locale;
import petit.compiler.ast.Type;
import petit.compiler.ir.IrFunction;
import petit.compiler.ir.IrModule;
import petit.compiler.ir.Lowering;
import petit.compiler.optimizer.Pass;
import petit.compiler.ir.Term;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.text.DecimalDigits;
import petit.compiler.text.Output;

/** The back end's tree, after lowering and after each pass. */
public final class PassView {
  private PassView() {}

  public static void print(CheckedProgram program, List<Pass> passes, Output out) {
    IrModule unit = Lowering.lower(program);
    print("lowering", unit, out);
    for (Pass pass : passes) {
      unit = pass.apply(unit);
      out.endLine();
      print(words(pass), unit, out);
    }
  }

  private static void print(String step, IrModule unit, Output out) {
    out.line("After " + step + ":");
    out.line(unit.ownsMemory() ? "Unit, with private memory" : "Unit");
    for (IrFunction routine : unit.routines()) {
      out.line("__Routine(" + routine.name() + ")" + routine.role().remark());
      print(routine.body(), 2, routine, out);
    }
  }

  private static void print(Term term, int depth, IrFunction routine, Output out) {
    out.add("__".repeat(depth)).line(label(term, routine) + " - " + term.type());
    Term whole =
        term instanceof Term.Remainder it
            ? it.division()
            : term instanceof Term.ExactQuotient it ? it.division() : term;
    for (Term part : whole.parts()) {
      print(part, depth + 1, routine, out);
    }
  }

  private static String label(Term term, IrFunction routine) {
    if (term instanceof Term.Constant it) {
      return "Constant(" + number(it) + ")";
    } else if (term instanceof Term.Parameter it) {
      return "Parameter("
          + routine.function().declaration().parameters().get(it.index()).name()
          + ")";
    } else if (term instanceof Term.Arithmetic it) {
      return it.operator().nodeName();
    } else if (term instanceof Term.Call it) {
      return "Call("
          + it.callee()
          + (it.kind() == Term.Call.Kind.PLAIN ? "" : ", " + words(it.kind()))
          + ")";
    } else if (term instanceof Term.Support it) {
      return "Support(" + words(it.primitive()) + ")";
    }
    return term instanceof Term.If
        ? "If"
        : term instanceof Term.Remainder ? "Remainder" : "ExactQuotient";
  }

  private static String number(Term.Constant constant) {
    double value = constant.value();
    String text = DecimalDigits.exact(value).round(DecimalDigits.precision(value)).plain();
    return constant.type() == Type.DOUBLE && value < 1e7 && !text.contains(".")
        ? text + ".0"
        : text;
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
