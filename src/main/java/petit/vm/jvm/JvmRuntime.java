package petit.vm.jvm;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.Interpreter;
import petit.vm.RegisterMachine;
import petit.compiler.semantic.CheckedFunction;

/** What the generated code calls. */
public final class JvmRuntime {
  public final Builtins machine;

  /** The first is the entry. */
  final List<CheckedFunction> functions;

  private final List<Binary> operations = new ArrayList<>();
  private final List<CheckedFunction> owners = new ArrayList<>();
  private final RegisterMachine[] deep;

  JvmRuntime(List<CheckedFunction> functions, Builtins machine) {
    this.functions = functions;
    this.machine = machine;
    this.deep = new RegisterMachine[functions.size()];
  }

  /** Returns the number by which the code asks for an operation that has no plain instruction. */
  int number(Binary binary, CheckedFunction owner) {
    operations.add(binary);
    owners.add(owner);
    return operations.size() - 1;
  }

  public static int operate(int left, int right, JvmRuntime it, int number) {
    return Interpreter.integers(
        left, it.operations.get(number), right, it.owners.get(number).source());
  }

  public static double operate(double left, double right, JvmRuntime it, int number) {
    return Interpreter.doubles(left, it.operations.get(number).operator(), right);
  }

  /** Makes a call for which the JVM's stack is no place, on stacks that can hold millions. */
  public double callDeep(int function, double[] arguments) {
    if (deep[function] == null) {
      deep[function] = new RegisterMachine(functions.get(function), machine);
    }
    return deep[function].call(arguments, Long.MAX_VALUE);
  }
}
