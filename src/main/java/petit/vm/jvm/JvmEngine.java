package petit.vm.jvm;

import java.util.Map;
import java.util.function.DoubleSupplier;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.Engine;
import petit.compiler.semantic.CheckedFunction;
import petit.vm.RegisterMachine;

/**
 * The engine of {@code run} and {@code eval}. A program that does not fit in a class goes to the
 * {@link RegisterMachine}. Call it on a deep stack.
 */
public final class JvmEngine implements Engine {
  @Override
  public double evaluate(
      CheckedFunction entry, Map<String, CheckedFunction> functions, Builtins builtins) {
    JvmRuntime runtime = new JvmRuntime(functions, builtins);
    byte[] bytes = new ClassEmitter(runtime).emit(entry);
    if (bytes == null) {
      return RegisterMachine.engine().evaluate(entry, functions, builtins);
    }
    try {
      Class<?> program = new Loader().define(bytes);
      program.getField(ClassEmitter.RUNTIME_FIELD).set(null, runtime);
      return ((DoubleSupplier) program.getConstructor().newInstance()).getAsDouble();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the generated class is wrong", e);
    }
  }

  private static final class Loader extends ClassLoader {
    Loader() {
      super(JvmEngine.class.getClassLoader());
    }

    Class<?> define(byte[] bytes) {
      return defineClass(null, bytes, 0, bytes.length);
    }
  }
}
