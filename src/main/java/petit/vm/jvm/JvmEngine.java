package petit.vm.jvm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import petit.compiler.ast.Expression;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.Engine;
import petit.compiler.semantic.CheckedFunction;

/**
 * The engine of {@code run} and {@code eval}. What does not fit in a class goes to {@link
 * Engine#REGISTERS}. Call it on a deep stack.
 */
public final class JvmEngine extends Engine {
  // A method has up to 64 KiB of code and 255 words of parameters, and a class 65,535 constants.
  private static final int LARGEST_FUNCTION = 2000;
  private static final int MOST_PARAMETERS = 100;
  private static final int LARGEST_PROGRAM = 15_000;

  @Override
  public double evaluate(CheckedFunction entry, Builtins machine, long callLimit) {
    List<CheckedFunction> functions = callLimit == Long.MAX_VALUE ? reachedFrom(entry) : List.of();
    if (functions.isEmpty()) {
      return REGISTERS.evaluate(entry, machine, callLimit);
    }
    JvmRuntime surroundings = new JvmRuntime(functions, machine);
    byte[] bytes = ClassEmitter.emit(surroundings);
    try {
      Class<?> program = new Loader().define(bytes);
      program.getField(ClassEmitter.SURROUNDINGS).set(null, surroundings);
      return ((DoubleSupplier) program.getConstructor().newInstance()).getAsDouble();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the generated class is wrong", e);
    }
  }

  /** The entry and all that it can call, or nothing if they are too large. */
  private static List<CheckedFunction> reachedFrom(CheckedFunction entry) {
    List<CheckedFunction> found = new ArrayList<>(List.of(entry));
    Set<CheckedFunction> seen = new HashSet<>(found);
    for (int i = 0, size = 0; i < found.size(); i++) {
      CheckedFunction function = found.get(i);
      size += function.declaration().size() + 2;
      if (function.declaration().size() > LARGEST_FUNCTION
          || function.parameterCount() > MOST_PARAMETERS
          || size > LARGEST_PROGRAM) {
        return List.of();
      }
      for (Deque<Expression> waiting = new ArrayDeque<>(List.of(function.body()));
          !waiting.isEmpty(); ) {
        Expression next = waiting.pop();
        waiting.addAll(next.parts());
        if (next instanceof Expression.Call call
            && function.calleeOf(call) instanceof CheckedFunction callee
            && seen.add(callee)) {
          found.add(callee);
        }
      }
    }
    return found;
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
