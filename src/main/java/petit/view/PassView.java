package petit.view;

import java.util.List;
import java.util.Locale;
import petit.compiler.Pipeline;
import petit.compiler.ast.Type;
import petit.compiler.ir.IrFunction;
import petit.compiler.ir.IrFunction.TailCalls;
import petit.compiler.ir.IrModule;
import petit.compiler.ir.Term;
import petit.compiler.ir.Term.Arithmetic;
import petit.compiler.ir.Term.BuiltinCall;
import petit.compiler.ir.Term.CacheCall;
import petit.compiler.ir.Term.Constant;
import petit.compiler.ir.Term.ExactQuotient;
import petit.compiler.ir.Term.FunctionCall;
import petit.compiler.ir.Term.If;
import petit.compiler.ir.Term.Remainder;
import petit.compiler.ir.Term.VariableUse;
import petit.compiler.ir.TermVisitor;
import petit.compiler.optimizer.Pass;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.text.DecimalDigits;
import petit.compiler.text.Output;

/** Prints the lowered tree after lowering and after each pass. */
public final class PassView implements TermVisitor<PassView.TermNode> {
  /** A term's label and its children. */
  public record TermNode(String label, List<Term> children) {}

  /**
   * Below this level, a line has its depth as a number. Indenting would make the text quadratic.
   */
  private static final int DEEPEST_INDENT = 40;

  private final IrFunction function;

  private PassView(IrFunction function) {
    this.function = function;
  }

  public static void print(CheckedProgram program, List<Pass> passes, Output out) {
    IrModule module = Pipeline.lower(program);
    print("lowering", module, out);
    for (Pass pass : passes) {
      module = pass.apply(module);
      out.line("");
      print(words(pass), module, out);
    }
  }

  private static void print(String step, IrModule module, Output out) {
    out.line("After " + step + ":");
    out.line(module.ownsMemory() ? "Unit, with private memory" : "Unit");
    for (IrFunction function : module.functions()) {
      out.line("__Routine(" + function.name() + ")" + function.role().comment);
      new PassView(function).print(function.body(), 2, out);
    }
  }

  private void print(Term term, int depth, Output out) {
    TermNode node = term.accept(this);
    String indent =
        depth <= DEEPEST_INDENT
            ? "__".repeat(depth)
            : "__".repeat(DEEPEST_INDENT) + "[" + depth + "] ";
    out.line(indent + node.label() + " - " + term.type());
    for (Term child : node.children()) {
      print(child, depth + 1, out);
    }
  }

  @Override
  public TermNode visitConstant(Constant constant) {
    double value = constant.value();
    String text = DecimalDigits.exact(value).round(DecimalDigits.precision(value)).plain();
    // A small whole double gets its ".0". The line shows the type in any case.
    boolean needsPoint = constant.type() == Type.DOUBLE && value < 1e7 && !text.contains(".");
    return new TermNode("Constant(" + text + (needsPoint ? ".0)" : ")"), List.of());
  }

  @Override
  public TermNode visitVariableUse(VariableUse use) {
    return new TermNode("Parameter(" + use.variable().identifier() + ")", List.of());
  }

  @Override
  public TermNode visitArithmetic(Arithmetic term) {
    return new TermNode(term.operator().nodeName(), List.of(term.left(), term.right()));
  }

  @Override
  public TermNode visitIf(If term) {
    return new TermNode("If", List.of(term.condition(), term.thenBranch(), term.elseBranch()));
  }

  @Override
  public TermNode visitFunctionCall(FunctionCall call) {
    String kind =
        switch (call.kind()) {
          case PLAIN -> "";
          case TAIL -> function.tailCalls() == TailCalls.JUMPS ? ", jump" : ", tail";
          case ENDLESS -> ", endless";
        };
    return new TermNode("Call(" + call.callee() + kind + ")", call.arguments());
  }

  @Override
  public TermNode visitBuiltinCall(BuiltinCall call) {
    return new TermNode("Support(" + words(call.builtin()) + ")", call.arguments());
  }

  @Override
  public TermNode visitRemainder(Remainder term) {
    return new TermNode("Remainder", List.of(term.division().left(), term.division().right()));
  }

  @Override
  public TermNode visitExactQuotient(ExactQuotient term) {
    return new TermNode("ExactQuotient", List.of(term.dividend(), term.divisor()));
  }

  @Override
  public TermNode visitCacheCall(CacheCall call) {
    return new TermNode("Support(" + words(call.operation()) + ")", call.arguments());
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
