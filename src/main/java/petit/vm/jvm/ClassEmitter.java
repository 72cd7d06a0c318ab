package petit.vm.jvm;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DRETURN;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import petit.compiler.ast.Type;
import petit.compiler.semantic.CheckedFunction;

/**
 * Writes a class with a static method for each function. As a {@code DoubleSupplier} it runs the
 * first.
 */
final class ClassEmitter {
  static final String NAME = "PetitProgram";

  /** The name of the class's one field, and its type. */
  static final String SURROUNDINGS = "surroundings";

  static final String SURROUNDINGS_CLASS = JvmRuntime.class.getName().replace('.', '/');

  final JvmRuntime surroundings;
  private final ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Map<CheckedFunction, Integer> numbers = new HashMap<>();

  private ClassEmitter(JvmRuntime surroundings) {
    this.surroundings = surroundings;
    for (CheckedFunction function : surroundings.functions) {
      numbers.put(function, numbers.size());
    }
  }

  static byte[] emit(JvmRuntime surroundings) {
    return new ClassEmitter(surroundings).emit();
  }

  private byte[] emit() {
    out.visit(
        V17,
        ACC_PUBLIC,
        NAME,
        null,
        "java/lang/Object",
        new String[] {"java/util/function/DoubleSupplier"});
    out.visitField(
        ACC_PUBLIC | ACC_STATIC, SURROUNDINGS, "L" + SURROUNDINGS_CLASS + ";", null, null);

    MethodVisitor constructor = out.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);

    CheckedFunction entry = surroundings.functions.get(0);
    MethodVisitor start = out.visitMethod(ACC_PUBLIC, "getAsDouble", "()D", null, null);
    for (int i = 0; i < entry.parameterCount(); i++) {
      start.visitInsn(entry.parameterType(i) == Type.INTEGER ? ICONST_0 : DCONST_0);
    }
    start.visitLdcInsn(MethodEmitter.STACK_WORDS);
    call(entry, start);
    start.visitInsn(entry.resultType() == Type.INTEGER ? I2D : NOP);
    start.visitInsn(DRETURN);
    start.visitMaxs(0, 0);

    for (CheckedFunction function : surroundings.functions) {
      new MethodEmitter(
              this,
              function,
              out.visitMethod(ACC_STATIC, "f" + number(function), descriptor(function), null, null))
          .emit();
    }
    return out.toByteArray();
  }

  int number(CheckedFunction function) {
    return numbers.getOrDefault(function, -1);
  }

  void call(CheckedFunction callee, MethodVisitor code) {
    code.visitMethodInsn(INVOKESTATIC, NAME, "f" + number(callee), descriptor(callee), false);
  }

  /** The last parameter is the room that is left on the stack. */
  private static String descriptor(CheckedFunction function) {
    StringBuilder descriptor = new StringBuilder("(");
    for (int i = 0; i < function.parameterCount(); i++) {
      descriptor.append(letter(function.parameterType(i)));
    }
    return descriptor.append("I)").append(letter(function.resultType())).toString();
  }

  static String letter(Type type) {
    return type == Type.INTEGER ? "I" : "D";
  }
}
