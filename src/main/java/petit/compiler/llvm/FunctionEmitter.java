package petit.compiler.llvm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Type;
import petit.compiler.ir.IrFunction;
import petit.compiler.ir.IrFunction.TailCalls;
import petit.compiler.ir.Term;
import petit.compiler.ir.Term.Arithmetic;
import petit.compiler.ir.Term.BuiltinCall;
import petit.compiler.ir.Term.CacheCall;
import petit.compiler.ir.Term.CallKind;
import petit.compiler.ir.Term.Constant;
import petit.compiler.ir.Term.ExactQuotient;
import petit.compiler.ir.Term.FunctionCall;
import petit.compiler.ir.Term.If;
import petit.compiler.ir.Term.Remainder;
import petit.compiler.ir.Term.VariableUse;
import petit.compiler.ir.TermVisitor;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.source.Position;
import petit.compiler.symbols.VariableSymbol;

/**
 * Writes one function. Each visit writes a term's instructions, in order of evaluation, and returns
 * the operand that holds its value: a constant, a parameter, or a temporary such as {@code %3}.
 */
final class FunctionEmitter implements TermVisitor<String> {
  /** The operand of a term that has already left the function, or jumped to its start. */
  private static final String NO_VALUE = "";

  private final ModuleEmitter module;
  private final IrFunction function;
  private final InstructionWriter code;
  private final List<String> parameters = new ArrayList<>();
  private final IdentityHashMap<VariableSymbol, String> operands = new IdentityHashMap<>(4);
  private final LoopHeader loop;
  private int conditionals;

  FunctionEmitter(ModuleEmitter module, IrFunction function) {
    this.module = module;
    this.function = function;
    code = new InstructionWriter(module);
    for (VariableSymbol parameter : function.checked().parameters()) {
      String name = IrText.local(parameter.identifier(), parameters.size());
      parameters.add(name);
      operands.put(parameter, name);
    }
    loop = new LoopHeader(function.checked(), parameters, code);
  }

  void emit(String linkage, String attribute) {
    CheckedFunction checked = function.checked();
    boolean loops = function.tailCalls() == TailCalls.JUMPS;
    DebugInfo debug = module.debug;
    String list = parameterList(loops ? loop.initialValues() : parameters);
    String result = IrText.type(checked.resultType());

    String scope = debug == null ? "" : debug.enter(checked);
    module.out.add("define ").add(linkage).format("$ @_$($)", result, function.name(), list);
    module.out.add(attribute).add(scope).line(" {");
    code.label("entry");
    if (debug != null) {
      debug.declareParameters(checked, parameters, module.out);
    }
    if (loops) {
      loop.enter();
    }
    if (debug != null) {
      DebugInfo.storeParameters(checked, parameters, module.out);
    }
    emitReturn(function.body());
    if (loops) {
      loop.emit();
    }
    module.out.line("}");
  }

  /** As in {@code i32 %n, double %x}. */
  private String parameterList(List<String> names) {
    StringBuilder list = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      append(list, function.checked().parameters().get(i).type(), names.get(i));
    }
    return list.toString();
  }

  private static void append(StringBuilder list, Type type, String operand) {
    list.append(list.length() == 0 ? "" : ", ")
        .append(IrText.type(type))
        .append(' ')
        .append(operand);
  }

  private void emitReturn(Term term) {
    String value = term.accept(this);
    if (!value.equals(NO_VALUE)) {
      code.instruction(term.origin(), "ret $ $", type(term), value);
    }
  }

  @Override
  public String visitConstant(Constant constant) {
    return IrText.constant(constant);
  }

  @Override
  public String visitVariableUse(VariableUse use) {
    return requireNonNull(operands.get(use.variable()));
  }

  @Override
  public String visitArithmetic(Arithmetic term) {
    boolean integer = term.type() == Type.INTEGER;
    return switch (term.operator()) {
      case ADD -> operation(term, integer ? "add" : "fadd", term.origin());
      case SUB -> operation(term, integer ? "sub" : "fsub", term.origin());
      case MUL -> operation(term, integer ? "mul" : "fmul", term.origin());
      case DIV -> division(term, integer ? "sdiv" : "fdiv", "petit.divide", term.origin());
    };
  }

  private String operation(Arithmetic term, String opcode, Expression origin) {
    String left = term.left().accept(this);
    String right = term.right().accept(this);
    return code.value(origin, "$ $ $, $", opcode, type(term), left, right);
  }

  /** If the divisor could be 0, a function of the run-time support checks it and divides. */
  private String division(Arithmetic term, String opcode, String checked, Expression origin) {
    if (!term.mayDivideByZero() || module.unchecked) {
      return operation(term, opcode, origin);
    }
    String values = "i32 " + term.left().accept(this) + ", i32 " + term.right().accept(this);
    Position at = function.checked().symbol().source().position(term.origin().position());
    String place = "i32 " + at.line() + ", i32 " + at.column();
    return code.value(origin, "call i32 $($, $)", module.use(checked), values, place);
  }

  @Override
  public String visitIf(If term) {
    int number = ++conditionals;
    String thenLabel = "then." + number;
    String elseLabel = "else." + number;
    String test =
        code.value(term.origin(), isTrue(term.condition()), term.condition().accept(this));
    code.instruction(term.origin(), "br i1 $, label %$, label %$", test, thenLabel, elseLabel);

    if (term.isTail() && function.tailCalls() != TailCalls.NONE) {
      // LLVM wants a `ret` straight after a tail call, so the two branches do not meet again.
      code.label(thenLabel);
      emitReturn(term.thenBranch());
      code.label(elseLabel);
      emitReturn(term.elseBranch());
      return NO_VALUE;
    }
    String endLabel = "end." + number;
    String fromThen = branch(thenLabel, term.thenBranch(), endLabel);
    String fromElse = branch(elseLabel, term.elseBranch(), endLabel);
    code.label(endLabel);
    return code.value(term.origin(), "phi $ $, $", type(term), fromThen, fromElse);
  }

  /** The comparison with zero. {@code une} is true for NaN, as the language asks. */
  private static String isTrue(Term condition) {
    return condition.type() == Type.INTEGER ? "icmp ne i32 $, 0" : "fcmp une double $, 0.0";
  }

  /** Writes a branch of an {@code if}, and returns its entry in the {@code phi}. */
  private String branch(String label, Term term, String endLabel) {
    code.label(label);
    String value = term.accept(this);
    code.instruction(term.origin(), "br label %$", endLabel);
    // The branch ends in another block than it began in, if it has an `if` of its own.
    return "[ " + value + ", %" + code.currentLabel() + " ]";
  }

  @Override
  public String visitFunctionCall(FunctionCall call) {
    if (call.kind() == CallKind.TAIL && function.tailCalls() == TailCalls.JUMPS) {
      loop.jump(call.origin(), values(call.arguments()));
      return NO_VALUE;
    }
    String opcode =
        switch (call.kind()) {
          case PLAIN -> "call";
          case TAIL -> "musttail call";
          case ENDLESS -> "notail call";
        };
    return call(call, opcode, "@_" + call.callee(), call.arguments());
  }

  @Override
  public String visitBuiltinCall(BuiltinCall call) {
    return call(call, "call", module.use(RuntimeSupport.nameOf(call.builtin())), call.arguments());
  }

  private String call(Term call, String opcode, String callee, List<Term> arguments) {
    StringBuilder list = new StringBuilder();
    for (Term argument : arguments) {
      append(list, argument.type(), argument.accept(this));
    }
    return code.value(call.origin(), "$ $ $($)", opcode, type(call), callee, list.toString());
  }

  private List<String> values(List<Term> terms) {
    List<String> values = new ArrayList<>();
    for (Term term : terms) {
      values.add(term.accept(this));
    }
    return values;
  }

  private static String type(Term term) {
    return IrText.type(term.type());
  }

  // Only the optimizer makes the rest.

  @Override
  public String visitRemainder(Remainder term) {
    return division(term.division(), "srem", "petit.remainder", term.origin());
  }

  @Override
  public String visitExactQuotient(ExactQuotient term) {
    int bits = Integer.numberOfTrailingZeros((int) term.divisor().value());
    return code.value(term.origin(), "ashr i32 $, $", term.dividend().accept(this), "" + bits);
  }

  @Override
  public String visitCacheCall(CacheCall call) {
    return call(
        call, "call", module.use(RuntimeSupport.nameOf(call.operation())), call.arguments());
  }
}
