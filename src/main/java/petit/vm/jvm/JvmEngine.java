package petit.vm.jvm;

import java.util.ArrayList;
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
  private static final int ENTRIES_IN_A_CLASS = 500;

  @Override
  public IntToDoubleFunction load(
      List<CheckedFunction> entries, Map<String, CheckedFunction> functions, Builtins builtins) {
    JvmRuntime runtime = new JvmRuntime(functions, builtins);
    List<IntToDoubleFunction> classes = new ArrayList<>();
    for (int i = 0; i < entries.size(); i += ENTRIES_IN_A_CLASS) {
      byte[] bytes =
          new ClassEmitter(runtime)
              .emit(entries.subList(i, Math.min(entries.size(), i + ENTRIES_IN_A_CLASS)));
      if (bytes == null) {
        return RegisterMachine.engine().load(entries, functions, builtins);
      }
      classes.add(instanceOf(bytes, runtime));
    }
    return index ->
        classes.get(index / ENTRIES_IN_A_CLASS).applyAsDouble(index % ENTRIES_IN_A_CLASS);
  }

  private static IntToDoubleFunction instanceOf(byte[] bytes, JvmRuntime runtime) {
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
