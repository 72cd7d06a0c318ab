package petit.vm.jvm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.CallLimit;
import petit.compiler.semantic.CheckedFunction;
import petit.vm.RegisterMachine;
import petit.vm.SlowOperation;

/** What the generated code calls. */
public final class JvmRuntime {
  public final Builtins builtins;

  private final Map<String, CheckedFunction> functions;
  private final List<SlowOperation> operations = new ArrayList<>();
  private final Map<String, RegisterMachine> machines = new HashMap<>();

  JvmRuntime(Map<String, CheckedFunction> functions, Builtins builtins) {
    this.functions = functions;
    this.builtins = builtins;
  }

  CheckedFunction function(String name) {
    return requireNonNull(functions.get(name));
  }

  /** Returns the number by which the code asks for the operation. */
  int add(SlowOperation operation) {
    operations.add(operation);
    return operations.size() - 1;
  }

  public static int operate(int left, int right, JvmRuntime runtime, int number) {
    return runtime.operations.get(number).apply(left, right);
  }

  public static double operate(double left, double right, JvmRuntime runtime, int number) {
    return runtime.operations.get(number).apply(left, right);
  }

  /** Runs a call on the register machine, because it is too deep for the JVM's stack. */
  public double callDeep(String name, double[] arguments) {
    return machines
        .computeIfAbsent(
            name,
            it -> new RegisterMachine(List.of(function(it)), functions, builtins, CallLimit.none()))
        .call(0, arguments);
  }
}
