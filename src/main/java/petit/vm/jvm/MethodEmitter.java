package petit.vm.jvm;

import static java.util.Objects.requireNonNull;
import static petit.vm.jvm.ClassEmitter.RUNTIME_CLASS;
import static petit.vm.jvm.ClassEmitter.RUNTIME_FIELD;
import static petit.vm.jvm.ClassEmitter.letter;
import static petit.vm.jvm.ClassEmitter.pick;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import petit.compiler.Pipeline;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Type;
import petit.compiler.interpreter.Builtins;
import petit.compiler.ir.Term;
import petit.compiler.ir.Term.Arithmetic;
import petit.compiler.ir.Term.BuiltinCall;
import petit.compiler.ir.Term.CallKind;
import petit.compiler.ir.Term.Constant;
import petit.compiler.ir.Term.FunctionCall;
import petit.compiler.ir.Term.If;
import petit.compiler.ir.Term.VariableUse;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.symbols.VariableSymbol;
import petit.vm.EngineVisitor;
import petit.vm.SlowOperation;

/**
 * Writes one function as a method. Each visit writes code that pushes the term's value, and returns
 * true, or code that leaves the method or jumps to its start, and returns false.
 *
 * <p>Each call is told how much of the JVM's stack it may use, and one that has none left goes to
 * the register machine. So the JVM's stack never overflows.
 */
final class MethodEmitter implements EngineVisitor<Boolean>, Opcodes {
  /** How much of the JVM's stack a program may use: at most 8 MB. */
  static final int STACK_WORDS = 1 << 20;

  /** The JVM's instruction for doubles is always three after that for integers. */
  private static final Map<Operator, Integer> INTEGER_OPCODES =
      Map.of(Operator.ADD, IADD, Operator.SUB, ISUB, Operator.MUL, IMUL, Operator.DIV, IDIV);

  private final ClassEmitter owner;
  private final CheckedFunction function;
  private final MethodVisitor code;
  private final Label start = new Label();
  private final IdentityHashMap<VariableSymbol, Integer> locals = new IdentityHashMap<>();
  private int localCount;

  /** The local that says how much of the stack is left. It comes after the parameters. */
  private final int room;

  MethodEmitter(ClassEmitter owner, CheckedFunction function, MethodVisitor code) {
    this.owner = owner;
    this.function = function;
    this.code = code;
    function.parameters().forEach(this::declare);
    room = localCount++;
  }

  private void declare(VariableSymbol variable) {
    locals.put(variable, localCount);
    localCount += pick(variable.type(), 1, 2);
  }

  void emit() {
    // A function that does not recurse is on the stack at most once, so it needs no check.
    boolean recurses = function.recursion().innerCalls() > 0;
    Label noRoom = new Label();
    if (recurses) {
      code.visitIincInsn(room, -(16 + room + 2 * function.declaration().size()));
      code.visitVarInsn(ILOAD, room);
      code.visitJumpInsn(IFLT, noRoom);
    }
    code.visitLabel(start);
    emitReturn(Pipeline.lower(function).body());
    if (recurses) {
      code.visitLabel(noRoom);
      callRegisterMachine();
    }
    code.visitMaxs(0, 0);
  }

  private void callRegisterMachine() {
    List<VariableSymbol> parameters = function.parameters();
    pushRuntime();
    code.visitLdcInsn(function.name());
    code.visitLdcInsn(parameters.size());
    code.visitIntInsn(NEWARRAY, T_DOUBLE);
    for (int i = 0; i < parameters.size(); i++) {
      code.visitInsn(DUP);
      code.visitIntInsn(BIPUSH, i);
      access(parameters.get(i), ILOAD, DLOAD);
      code.visitInsn(pick(parameters.get(i).type(), I2D, NOP));
      code.visitInsn(DASTORE);
    }
    code.visitMethodInsn(
        INVOKEVIRTUAL, RUNTIME_CLASS, "callDeep", "(Ljava/lang/String;[D)D", false);
    code.visitInsn(pick(function.resultType(), D2I, NOP));
    code.visitInsn(pick(function.resultType(), IRETURN, DRETURN));
  }

  private void emitReturn(Term term) {
    if (term.accept(this)) {
      code.visitInsn(pick(term.type(), IRETURN, DRETURN));
    }
  }

  @Override
  public Boolean visitConstant(Constant constant) {
    if (constant.type() == Type.INTEGER) {
      code.visitLdcInsn((int) constant.value());
    } else {
      code.visitLdcInsn(constant.value());
    }
    return true;
  }

  @Override
  public Boolean visitVariableUse(VariableUse use) {
    access(use.variable(), ILOAD, DLOAD);
    return true;
  }

  @Override
  public Boolean visitArithmetic(Arithmetic term) {
    push(List.of(term.left(), term.right()));
    Integer opcode = INTEGER_OPCODES.get(term.operator());
    if (term.operator() == Operator.SUB && term.type() == Type.DOUBLE) {
      // HotSpot's optimising compiler turns 0.0 - (0.0 - x) into x, which is wrong for -0.0.
      code.visitInsn(DNEG);
      code.visitInsn(DADD);
      return true;
    } else if (opcode != null && !term.mayDivideByZero()) {
      code.visitInsn(opcode + pick(term.type(), 0, DADD - IADD));
      return true;
    }
    String type = letter(term.type());
    pushRuntime();
    code.visitLdcInsn(owner.runtime.add(new SlowOperation(function, term)));
    String descriptor = "(" + type + type + "L" + RUNTIME_CLASS + ";I)" + type;
    code.visitMethodInsn(INVOKESTATIC, RUNTIME_CLASS, "operate", descriptor, false);
    return true;
  }

  @Override
  public Boolean visitIf(If term) {
    term.condition().accept(this);
    if (term.condition().type() == Type.DOUBLE) {
      code.visitInsn(DCONST_0);
      code.visitInsn(DCMPL); // Not zero for NaN.
    }
    Label otherwise = new Label();
    code.visitJumpInsn(IFEQ, otherwise);
    if (term.isTail()) {
      emitReturn(term.thenBranch());
      code.visitLabel(otherwise);
      emitReturn(term.elseBranch());
      return false;
    }
    Label end = new Label();
    term.thenBranch().accept(this);
    code.visitJumpInsn(GOTO, end);
    code.visitLabel(otherwise);
    term.elseBranch().accept(this);
    code.visitLabel(end);
    return true;
  }

  @Override
  public Boolean visitFunctionCall(FunctionCall call) {
    push(call.arguments());
    if (call.kind() == CallKind.TAIL) {
      for (int i = call.arguments().size() - 1; i >= 0; i--) {
        access(function.parameters().get(i), ISTORE, DSTORE);
      }
      code.visitJumpInsn(GOTO, start);
      return false;
    }
    code.visitVarInsn(ILOAD, room);
    owner.call(owner.runtime.function(call.callee()), code);
    return true;
  }

  @Override
  public Boolean visitBuiltinCall(BuiltinCall call) {
    String builtins = Builtins.class.getName().replace('.', '/');
    pushRuntime();
    code.visitFieldInsn(GETFIELD, RUNTIME_CLASS, "builtins", "L" + builtins + ";");
    push(call.arguments());
    StringJoiner descriptor = new StringJoiner("", "(", ")" + letter(call.type()));
    call.arguments().forEach(argument -> descriptor.add(letter(argument.type())));
    String method = call.builtin().identifier();
    code.visitMethodInsn(INVOKEVIRTUAL, builtins, method, descriptor.toString(), false);
    return true;
  }

  private void push(List<Term> terms) {
    for (Term term : terms) {
      term.accept(this);
    }
  }

  private void access(VariableSymbol variable, int ifInteger, int ifDouble) {
    int local = requireNonNull(locals.get(variable));
    code.visitVarInsn(pick(variable.type(), ifInteger, ifDouble), local);
  }

  private void pushRuntime() {
    code.visitFieldInsn(GETSTATIC, ClassEmitter.NAME, RUNTIME_FIELD, "L" + RUNTIME_CLASS + ";");
  }
}
