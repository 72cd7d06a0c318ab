package petit.compiler.llvm;

import java.util.List;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Type;
import petit.compiler.ir.IrFunction;
import petit.compiler.ir.Term;
import petit.compiler.ir.Term.Arithmetic;
import petit.compiler.ir.Term.Call;
import petit.compiler.ir.Term.Constant;
import petit.compiler.ir.Term.If;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.source.Position;
import petit.compiler.text.Output;

/** Writes one routine: the instructions of each term, in order of evaluation. */
final class FunctionEmitter {
  private final ModuleEmitter module;
  private final IrFunction routine;
  private final CheckedFunction function;
  private final InstructionWriter code;
  private final String[] parameters;
  private final LoopHeader loop;
  private int conditionals;

  FunctionEmitter(ModuleEmitter module, IrFunction routine) {
    this.module = module;
    this.routine = routine;
    this.function = routine.function();
    this.code = new InstructionWriter(module);
    this.parameters = new String[function.parameterCount()];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = IrText.local(function.declaration().parameters().get(i), i);
    }
    this.loop = new LoopHeader(function, parameters, code);
  }

  void emit(String linkage) {
    boolean loops = endsIn(Call.Kind.JUMP, routine.body());
    String[] arguments = loops ? loop.initialValues() : parameters;
    DebugInfo debug = module.debug;
    Output out = module.out;
    out.add("define ")
        .add(linkage)
        .add(IrText.type(function.resultType()))
        .add(" @_")
        .add(routine.name());
    for (int i = 0; i < arguments.length; i++) {
      out.add(i == 0 ? "(" : ", ")
          .add(IrText.type(function.parameterType(i)))
          .add(' ')
          .add(arguments[i]);
    }
    out.add(routine.role() == IrFunction.Role.INLINED ? ") alwaysinline" : ")");
    out.add(debug == null ? "" : debug.enter(function)).line(" {");
    code.startBlock("entry");
    if (debug != null) {
      debug.declareParameters(function, parameters, out);
    }
    if (loops) {
      loop.enter();
    }
    if (debug != null) {
      DebugInfo.storeParameters(function, parameters, out);
    }
    if (loops || endsIn(Call.Kind.TAIL, routine.body())) {
      emitTail(routine.body());
    } else {
      emitReturn(routine.body());
    }
    if (loops) {
      loop.emit();
    }
    out.line("}");
  }

  private static boolean endsIn(Call.Kind kind, Term term) {
    return term instanceof If it
        ? endsIn(kind, it.thenBranch()) || endsIn(kind, it.elseBranch())
        : term instanceof Call call && call.kind() == kind;
  }

  /** A tail call must be followed by its {@code ret}, so here branches return, and do not meet. */
  private void emitTail(Term term) {
    if (term instanceof If conditional) {
      int number = branch(conditional);
      code.startBlock(module.names.thenLabel.get(number));
      emitTail(conditional.thenBranch());
      code.startBlock(module.names.elseLabel.get(number));
      emitTail(conditional.elseBranch());
    } else if (term instanceof Call call && call.kind() == Call.Kind.JUMP) {
      loop.repeat(call.origin(), values(call.arguments()));
    } else {
      emitReturn(term);
    }
  }

  private void emitReturn(Term term) {
    String value = value(term);
    code.start().add("ret ").add(IrText.type(term.type())).add(' ').add(value);
    code.end(term.origin());
  }

  /** Writes a term's instructions. Returns its operand: a constant, a parameter or a temporary. */
  private String value(Term term) {
    if (term instanceof Term.Parameter parameter) {
      return parameters[parameter.index()];
    } else if (term instanceof Constant constant) {
      return IrText.constant(constant);
    } else if (term instanceof Arithmetic arithmetic) {
      return arithmetic(arithmetic);
    } else if (term instanceof Term.Remainder it) {
      return divide(it.division(), "srem", "petit.remainder", it.origin());
    } else if (term instanceof Term.ExactQuotient it) {
      String dividend = value(it.division().left());
      int bits = Integer.numberOfTrailingZeros((int) ((Constant) it.division().right()).value());
      code.startValue().add("ashr i32 ").add(dividend).add(", ").add(bits);
      return code.endValue(it.origin());
    } else if (term instanceof If conditional) {
      return conditional(conditional);
    } else if (term instanceof Term.Support support) {
      String global = RuntimeSupport.global(support.primitive());
      module.used.add(global);
      return call(term, "call ", " @", global);
    }
    Call call = (Call) term;
    String instruction =
        switch (call.kind()) {
          case PLAIN -> "call ";
          case TAIL, JUMP -> "musttail call ";
          case ENDLESS -> "notail call ";
        };
    return call(term, instruction, " @_", call.callee());
  }

  private String arithmetic(Arithmetic term) {
    boolean integer = term.type() == Type.INTEGER;
    return switch (term.operator()) {
      case ADD -> operate(term, integer ? "add" : "fadd", term.origin());
      case SUB -> operate(term, integer ? "sub" : "fsub", term.origin());
      case MUL -> operate(term, integer ? "mul" : "fmul", term.origin());
      case DIV ->
          integer
              ? divide(term, "sdiv", "petit.divide", term.origin())
              : operate(term, "fdiv", term.origin());
    };
  }

  private String operate(Arithmetic term, String opcode, Expression origin) {
    String left = value(term.left());
    String right = value(term.right());
    code.startValue()
        .add(opcode)
        .add(' ')
        .add(IrText.type(term.type()))
        .add(' ')
        .add(left)
        .add(", ")
        .add(right);
    return code.endValue(origin);
  }

  /**
   * The bare instruction serves for a literal divisor. Any other goes to a function with checks.
   */
  private String divide(Arithmetic division, String opcode, String checked, Expression origin) {
    if (division.right() instanceof Constant divisor && divisor.value() != 0) {
      return operate(division, opcode, origin);
    }
    String left = value(division.left());
    String right = value(division.right());
    Position at = function.source().position(division.origin().operatorStart());
    module.used.add(checked);
    Output out = code.startValue().add("call i32 @").add(checked);
    out.add("(i32 ").add(left).add(", i32 ").add(right);
    out.add(", i32 ").add(at.line()).add(", i32 ").add(at.column()).add(')');
    return code.endValue(origin);
  }

  private String conditional(If conditional) {
    int number = branch(conditional);
    String end = module.names.endLabel.get(number);

    code.startBlock(module.names.thenLabel.get(number));
    String thenValue = value(conditional.thenBranch());
    String thenBlock = code.block(); // Not then.N, if the branch has an `if` of its own.
    code.jump(end, conditional.thenBranch().origin());

    code.startBlock(module.names.elseLabel.get(number));
    String elseValue = value(conditional.elseBranch());
    String elseBlock = code.block();
    code.jump(end, conditional.elseBranch().origin());

    code.startBlock(end);
    Output out = code.startValue().add("phi ").add(IrText.type(conditional.type()));
    out.add(" [ ").add(thenValue).add(", %").add(thenBlock);
    out.add(" ], [ ").add(elseValue).add(", %").add(elseBlock).add(" ]");
    return code.endValue(conditional.origin());
  }

  /** Tests the condition, and returns the number in the labels of the two branches. */
  private int branch(If conditional) {
    int number = ++conditionals;
    String value = value(conditional.condition());
    if (conditional.condition().type() == Type.INTEGER) {
      code.startValue().add("icmp ne i32 ").add(value).add(", 0");
    } else {
      code.startValue().add("fcmp une double ").add(value).add(", 0.0"); // True for NaN.
    }
    String test = code.endValue(conditional.origin());
    Output out = code.start().add("br i1 ").add(test);
    out.add(", label %then.").add(number).add(", label %else.").add(number);
    code.end(conditional.origin());
    return number;
  }

  private String call(Term call, String instruction, String prefix, String name) {
    List<Term> arguments = call.parts();
    String[] values = values(arguments);
    Output out =
        code.startValue().add(instruction).add(IrText.type(call.type())).add(prefix).add(name);
    for (int i = 0; i < values.length; i++) {
      out.add(i == 0 ? "(" : ", ")
          .add(IrText.type(arguments.get(i).type()))
          .add(' ')
          .add(values[i]);
    }
    out.add(')');
    return code.endValue(call.origin());
  }

  private String[] values(List<Term> terms) {
    String[] values = new String[terms.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(terms.get(i));
    }
    return values;
  }
}
