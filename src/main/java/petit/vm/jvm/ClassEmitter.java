package petit.vm.jvm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import petit.compiler.ast.Type;
import petit.compiler.semantic.CheckedFunction;

/**
 * Writes a class with a static method for each function that the entries can reach. As an {@code
 * IntToDoubleFunction} it runs the entry with that index.
 */
final class ClassEmitter implements Opcodes {
  static final String NAME = "PetitProgram";
  static final String RUNTIME_FIELD = "runtime";
  static final String RUNTIME_CLASS = JvmRuntime.class.getName().replace('.', '/');

  // A method has up to 64 KiB of code and 255 words of parameters, and a class 65,535 constants.
  private static final int LARGEST_FUNCTION = 2000;

  private static final int MOST_PARAMETERS = 100;
  private static final int LARGEST_PROGRAM = 15_000;
  private static final int LONGEST_NAME = 10_000;

  final JvmRuntime runtime;
  private final ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Map<CheckedFunction, String> methodNames = new HashMap<>();
  private final Deque<CheckedFunction> unwritten = new ArrayDeque<>();

  ClassEmitter(JvmRuntime runtime) {
    this.runtime = runtime;
  }

  /** Returns the class file, or null if the program is too large for one. */
  byte @Nullable [] emit(List<CheckedFunction> entries) {
    String[] interfaces = {"java/util/function/IntToDoubleFunction"};
    out.visit(V17, ACC_PUBLIC, NAME, null, "java/lang/Object", interfaces);
    out.visitField(ACC_PUBLIC | ACC_STATIC, RUNTIME_FIELD, "L" + RUNTIME_CLASS + ";", null, null);
    MethodVisitor constructor = out.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);

    emitStart(entries);

    for (int total = 0; !unwritten.isEmpty(); ) {
      CheckedFunction function = unwritten.remove();
      total += function.declaration().size() + 2;
      if (total > LARGEST_PROGRAM
          || function.declaration().size() > LARGEST_FUNCTION
          || function.parameters().size() > MOST_PARAMETERS
          || function.name().length() > LONGEST_NAME) {
        return null;
      }
      String name = methodName(function);
      MethodVisitor code = out.visitMethod(ACC_STATIC, name, descriptor(function), null, null);
      new MethodEmitter(this, function, code).emit();
    }
    return out.toByteArray();
  }

  private void emitStart(List<CheckedFunction> entries) {
    MethodVisitor start = out.visitMethod(ACC_PUBLIC, "applyAsDouble", "(I)D", null, null);
    Label[] labels = new Label[entries.size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = new Label();
    }
    start.visitVarInsn(ILOAD, 1);
    start.visitTableSwitchInsn(0, labels.length - 1, labels[0], labels);
    for (int i = 0; i < labels.length; i++) {
      CheckedFunction entry = entries.get(i);
      start.visitLabel(labels[i]);
      entry.parameters().forEach(it -> start.visitInsn(pick(it.type(), ICONST_0, DCONST_0)));
      start.visitLdcInsn(MethodEmitter.STACK_WORDS);
      call(entry, start);
      start.visitInsn(pick(entry.resultType(), I2D, NOP));
      start.visitInsn(DRETURN);
    }
    start.visitMaxs(0, 0);
  }

  void call(CheckedFunction callee, MethodVisitor code) {
    code.visitMethodInsn(INVOKESTATIC, NAME, methodName(callee), descriptor(callee), false);
  }

  private String methodName(CheckedFunction function) {
    if (methodNames.putIfAbsent(function, "f" + methodNames.size()) == null) {
      unwritten.add(function);
    }
    return requireNonNull(methodNames.get(function));
  }

  /** The last parameter is the room that is left on the stack. */
  private static String descriptor(CheckedFunction function) {
    StringBuilder descriptor = new StringBuilder("(");
    function.parameters().forEach(parameter -> descriptor.append(letter(parameter.type())));
    return descriptor + "I)" + letter(function.resultType());
  }

  static String letter(Type type) {
    return type == Type.INTEGER ? "I" : "D";
  }

  static int pick(Type type, int ifInteger, int ifDouble) {
    return type == Type.INTEGER ? ifInteger : ifDouble;
  }
}
