package petit.vm.jvm;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Type;
import petit.compiler.interpreter.Builtins;
import petit.compiler.semantic.Builtin;
import petit.compiler.semantic.CheckedFunction;

/**
 * Writes one function as a method. Each call is told how much of the JVM's stack it may use, and
 * one that has none goes to the register machine. So the JVM's stack never overflows.
 */
final class MethodEmitter implements Opcodes {
  /** 8 MB, by a generous count. */
  static final int STACK_WORDS = 1 << 20;

  private static final String MACHINE = Builtins.class.getName().replace('.', '/');
  private static final String SURROUNDINGS = "L" + ClassEmitter.SURROUNDINGS_CLASS + ";";

  private final ClassEmitter owner;
  private final CheckedFunction function;
  private final MethodVisitor code;
  private final Label start = new Label();

  /** The locals of the parameters, and then that of the room. A double takes two. */
  private final int[] locals;

  private final int room;

  MethodEmitter(ClassEmitter owner, CheckedFunction function, MethodVisitor code) {
    this.owner = owner;
    this.function = function;
    this.code = code;
    locals = new int[function.parameterCount() + 1];
    for (int i = 1; i < locals.length; i++) {
      locals[i] = locals[i - 1] + pick(function.parameterType(i - 1), 1, 2);
    }
    room = locals[locals.length - 1];
  }

  void emit() {
    Label noRoom = new Label();
    if (function.recursion().innerCalls() > 0) { // The others are on the stack once at most.
      code.visitIincInsn(room, -(16 + room + 2 * function.declaration().size()));
      code.visitVarInsn(ILOAD, room);
      code.visitJumpInsn(IFLT, noRoom);
    }
    code.visitLabel(start);
    returning(function.body());
    if (function.recursion().innerCalls() > 0) {
      code.visitLabel(noRoom);
      handOver();
    }
    code.visitMaxs(0, 0);
  }

  private void handOver() {
    pushSurroundings();
    code.visitLdcInsn(owner.number(function));
    code.visitLdcInsn(function.parameterCount());
    code.visitIntInsn(NEWARRAY, T_DOUBLE);
    for (int i = 0; i < function.parameterCount(); i++) {
      code.visitInsn(DUP);
      code.visitIntInsn(BIPUSH, i);
      code.visitVarInsn(pick(function.parameterType(i), ILOAD, DLOAD), locals[i]);
      code.visitInsn(pick(function.parameterType(i), I2D, NOP));
      code.visitInsn(DASTORE);
    }
    code.visitMethodInsn(
        INVOKEVIRTUAL, ClassEmitter.SURROUNDINGS_CLASS, "callDeep", "(I[D)D", false);
    code.visitInsn(pick(function.resultType(), D2I, NOP));
    code.visitInsn(pick(function.resultType(), IRETURN, DRETURN));
  }

  /** An expression in tail position. */
  private void returning(Expression expression) {
    if (expression instanceof Conditional it) {
      Label otherwise = test(it.condition());
      returning(it.thenBranch());
      code.visitLabel(otherwise);
      returning(it.elseBranch());
    } else if (expression instanceof Call call && function.calleeOf(call).equals(function)) {
      pushArguments(call);
      for (int i = function.parameterCount() - 1; i >= 0; i--) {
        code.visitVarInsn(pick(function.parameterType(i), ISTORE, DSTORE), locals[i]);
      }
      code.visitJumpInsn(GOTO, start);
    } else {
      push(expression);
      code.visitInsn(pick(function.resultType(), IRETURN, DRETURN));
    }
  }

  private void push(Expression expression) {
    if (expression instanceof Variable it) {
      code.visitVarInsn(
          pick(function.typeOf(it), ILOAD, DLOAD), locals[function.parameterOf(it).index()]);
    } else if (expression instanceof Natural it) {
      code.visitLdcInsn(it.value());
    } else if (expression instanceof Decimal it) {
      code.visitLdcInsn(it.value());
    } else if (expression instanceof Binary it) {
      binary(it);
    } else if (expression instanceof Conditional it) {
      Label otherwise = test(it.condition());
      Label end = new Label();
      push(it.thenBranch());
      code.visitJumpInsn(GOTO, end);
      code.visitLabel(otherwise);
      push(it.elseBranch());
      code.visitLabel(end);
    } else {
      call((Call) expression);
    }
  }

  /** Returns where it jumps if the condition is false. */
  private Label test(Expression condition) {
    push(condition);
    if (function.typeOf(condition) == Type.DOUBLE) {
      code.visitInsn(DCONST_0);
      code.visitInsn(DCMPL); // Not zero for NaN.
    }
    Label otherwise = new Label();
    code.visitJumpInsn(IFEQ, otherwise);
    return otherwise;
  }

  private void binary(Binary binary) {
    push(binary.left());
    push(binary.right());
    Type type = function.typeOf(binary);
    boolean notZero = binary.right() instanceof Natural divisor && divisor.value() != 0;
    int opcode =
        switch (binary.operator()) {
          case ADD -> pick(type, IADD, DADD);
          case SUB -> pick(type, ISUB, DSUB);
          case MUL -> pick(type, IMUL, DMUL);
          default ->
              binary.operator() == Operator.DIV ? pick(type, notZero ? IDIV : NOP, DDIV) : NOP;
        };
    code.visitInsn(opcode);
    if (opcode == NOP) { // The reference interpreter works it out.
      String letter = ClassEmitter.letter(type);
      pushSurroundings();
      code.visitLdcInsn(owner.surroundings.number(binary, function));
      code.visitMethodInsn(
          INVOKESTATIC,
          ClassEmitter.SURROUNDINGS_CLASS,
          "operate",
          "(" + letter + letter + SURROUNDINGS + "I)" + letter,
          false);
    }
  }

  private void call(Call call) {
    if (function.calleeOf(call) instanceof Builtin builtin) {
      pushSurroundings();
      code.visitFieldInsn(
          GETFIELD, ClassEmitter.SURROUNDINGS_CLASS, "machine", "L" + MACHINE + ";");
      pushArguments(call);
      String parameters =
          ClassEmitter.letter(builtin.parameterType(0)).repeat(builtin.parameterCount());
      code.visitMethodInsn(
          INVOKEVIRTUAL,
          MACHINE,
          builtin.petitName(),
          "(" + parameters + ")" + ClassEmitter.letter(builtin.resultType()),
          false);
    } else {
      pushArguments(call);
      code.visitVarInsn(ILOAD, room);
      owner.call((CheckedFunction) function.calleeOf(call), code);
    }
  }

  private void pushArguments(Call call) {
    for (Expression argument : call.arguments()) {
      push(argument);
    }
  }

  private void pushSurroundings() {
    code.visitFieldInsn(GETSTATIC, ClassEmitter.NAME, ClassEmitter.SURROUNDINGS, SURROUNDINGS);
  }

  private static int pick(Type type, int ifInteger, int ifDouble) {
    return type == Type.INTEGER ? ifInteger : ifDouble;
  }
}
