package petit.vm.jvm;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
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
  public IntToDoubleFunction load(
      List<CheckedFunction> entries, Map<String, CheckedFunction> functions, Builtins builtins) {
    JvmRuntime runtime = new JvmRuntime(functions, builtins);
    byte[] bytes = new ClassEmitter(runtime).emit(entries);
    if (bytes == null) {
      return RegisterMachine.engine().load(entries, functions, builtins);
    }
    try {
      Class<?> program = new Loader().define(bytes);
      program.getField(ClassEmitter.RUNTIME_FIELD).set(null, runtime);
      return (IntToDoubleFunction) program.getConstructor().newInstance();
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
