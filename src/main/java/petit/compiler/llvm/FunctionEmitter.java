package petit.compiler.llvm;

import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Type;
import petit.compiler.optimizer.Remainders;
import petit.compiler.semantic.Builtin;
import petit.compiler.semantic.Callee;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.source.Position;
import petit.compiler.text.Output;

/**
 * Writes one function. Visiting an expression writes its instructions, in order of evaluation, and
 * returns the operand that holds its value: a constant, a parameter or a numbered temporary.
 */
final class FunctionEmitter implements Expression.Visitor<String> {
  private final ModuleEmitter module;
  private final CheckedFunction function;
  private final Instructions code;
  private final String[] parameters;

  /** What a call to the function itself goes to, outside tail position: itself, or a copy. */
  private final String recursionTarget;

  /** Null unless calls in tail position become jumps. */
  private final @Nullable TailLoop loop;

  private int conditionals;

  /** The condition of the innermost else-branch being written, which is known to be zero there. */
  private @Nullable Expression knownZero;

  FunctionEmitter(ModuleEmitter module, CheckedFunction function, String recursionTarget) {
    this.module = module;
    this.function = function;
    this.recursionTarget = recursionTarget;
    this.code = new Instructions(module, function);
    this.parameters = new String[function.parameterCount()];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = Ir.local(function.declaration().parameters().get(i), i);
    }
    boolean loops = module.options.level() > 0 && function.recursion().tailCalls() > 0;
    this.loop = loops ? new TailLoop(function, parameters, code) : null;
  }

  void emit(String linkage, String name, String attributes) {
    Output out = module.out;
    out.add("define ").add(linkage).add(Ir.type(function.resultType())).add(" @_").add(name);
    addArguments(out, function, loop == null ? parameters : loop.initialValues());
    out.add(attributes).add(module.debug == null ? "" : module.debug.enter(function)).line(" {");
    code.startBlock("entry");
    if (module.debug != null) {
      module.debug.declareParameters(function, parameters, out);
    }
    if (loop != null) {
      loop.enter();
    }
    if (module.debug != null) {
      DebugInfo.storeParameters(function, parameters, out);
    }
    emitTail(function.body());
    if (loop != null) {
      loop.emitHead();
    }
    out.line("}");
  }

  /**
   * Writes an expression whose value the function returns. A tail call must be followed by its
   * {@code ret}, so in a function that has one, branches return rather than meet again.
   */
  private void emitTail(Expression expression) {
    if (expression instanceof Conditional conditional && function.recursion().tailCalls() > 0) {
      int number = branch(conditional);
      code.startBlock(module.thenLabels.get(number));
      emitTail(conditional.thenBranch());
      code.startBlock(module.elseLabels.get(number));
      Expression outer = knownZero;
      knownZero = conditional.condition();
      emitTail(conditional.elseBranch());
      knownZero = outer;
    } else if (!(expression instanceof Call call && function.calleeOf(call).equals(function))) {
      emitReturn(expression, expression.accept(this));
    } else if (loop != null) {
      loop.repeat(call, arguments(call));
    } else {
      emitReturn(call, emitCall(call, "musttail call ", "@_", function.name()));
    }
  }

  private void emitReturn(Expression expression, String value) {
    code.start().add("ret ").add(typeOf(expression)).add(' ').add(value);
    code.end(expression);
  }

  @Override
  public String visitVariable(Variable variable) {
    return parameters[function.parameterOf(variable).index()];
  }

  @Override
  public String visitNatural(Natural natural) {
    return natural.text().charAt(0) == '0' ? Integer.toString(natural.value()) : natural.text();
  }

  @Override
  public String visitDecimal(Decimal decimal) {
    return Ir.constant(decimal);
  }

  @Override
  public String visitBinary(Binary binary) {
    boolean integer = function.typeOf(binary) == Type.INTEGER;
    Binary inner = integer ? Remainders.divisionIn(binary, module.options.level()) : null;
    if (inner != null) {
      return divide(inner, "srem i32 ", Support.REMAINDER, binary);
    } else if (integer && binary.operator() == Operator.DIV) {
      boolean exact =
          knownZero != null && Remainders.isExact(binary, knownZero, module.options.level());
      return divide(
          binary, exact ? "sdiv exact i32 " : opcode(Operator.DIV, true), Support.DIVIDE, binary);
    }
    String left = binary.left().accept(this);
    String right = binary.right().accept(this);
    code.startValue().add(opcode(binary.operator(), integer)).add(left).add(", ").add(right);
    return code.endValue(binary);
  }

  /** The bare instruction serves for a literal divisor. Any other needs checks. */
  private String divide(Binary division, String opcode, Support checked, Binary origin) {
    String left = division.left().accept(this);
    String right = division.right().accept(this);
    if (division.right() instanceof Natural divisor && divisor.value() != 0) {
      code.startValue().add(opcode).add(left).add(", ").add(right);
    } else {
      module.use(checked);
      Position at = function.source().position(division.operatorStart());
      Output out = code.startValue().add("call i32 ").add(checked.global());
      out.add("(i32 ").add(left).add(", i32 ").add(right);
      out.add(", i32 ").add(at.line()).add(", i32 ").add(at.column()).add(')');
    }
    return code.endValue(origin);
  }

  private static String opcode(Operator operator, boolean integer) {
    return switch (operator) {
      case ADD -> integer ? "add i32 " : "fadd double ";
      case SUB -> integer ? "sub i32 " : "fsub double ";
      case MUL -> integer ? "mul i32 " : "fmul double ";
      case DIV -> integer ? "sdiv i32 " : "fdiv double ";
    };
  }

  @Override
  public String visitConditional(Conditional conditional) {
    int number = branch(conditional);
    String end = module.endLabels.get(number);

    code.startBlock(module.thenLabels.get(number));
    String thenValue = conditional.thenBranch().accept(this);
    String thenBlock = code.block(); // Not then.N, if the branch has an `if` of its own.
    code.jump(end, conditional.thenBranch());

    code.startBlock(module.elseLabels.get(number));
    Expression outer = knownZero;
    knownZero = conditional.condition();
    String elseValue = conditional.elseBranch().accept(this);
    knownZero = outer;
    String elseBlock = code.block();
    code.jump(end, conditional.elseBranch());

    code.startBlock(end);
    Output out = code.startValue().add("phi ").add(typeOf(conditional));
    out.add(" [ ").add(thenValue).add(", %").add(thenBlock);
    out.add(" ], [ ").add(elseValue).add(", %").add(elseBlock).add(" ]");
    return code.endValue(conditional);
  }

  /** Tests the condition, and returns the number in the labels of the two branches. */
  private int branch(Conditional conditional) {
    int number = ++conditionals;
    String value = conditional.condition().accept(this);
    if (function.typeOf(conditional.condition()) == Type.INTEGER) {
      code.startValue().add("icmp ne i32 ").add(value).add(", 0");
    } else {
      code.startValue().add("fcmp une double ").add(value).add(", 0.0"); // True for NaN.
    }
    String test = code.endValue(conditional);
    Output out = code.start().add("br i1 ").add(test);
    out.add(", label %then.").add(number).add(", label %else.").add(number);
    code.end(conditional);
    return number;
  }

  @Override
  public String visitCall(Call call) {
    Callee callee = function.calleeOf(call);
    if (callee instanceof Builtin builtin) {
      Support support = Support.of(builtin);
      module.use(support);
      return emitCall(call, "call ", "", support.global());
    } else if (callee.equals(function)) {
      // LLVM would turn endless recursion into an endless loop, which hides the stack overflow.
      return emitCall(
          call, function.recursion().endless() ? "notail call " : "call ", "@_", recursionTarget);
    }
    return emitCall(call, "call ", "@_", call.name());
  }

  private String emitCall(Call call, String instruction, String prefix, String name) {
    String[] arguments = arguments(call);
    Output out =
        code.startValue().add(instruction).add(typeOf(call)).add(' ').add(prefix).add(name);
    addArguments(out, function.calleeOf(call), arguments);
    return code.endValue(call);
  }

  private String[] arguments(Call call) {
    String[] values = new String[call.arguments().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = call.arguments().get(i).accept(this);
    }
    return values;
  }

  private static void addArguments(Output out, Callee callee, String[] values) {
    for (int i = 0; i < values.length; i++) {
      out.add(i == 0 ? "(" : ", ").add(Ir.type(callee.parameterType(i))).add(' ').add(values[i]);
    }
    out.add(')');
  }

  private String typeOf(Expression expression) {
    return Ir.type(function.typeOf(expression));
  }
}
