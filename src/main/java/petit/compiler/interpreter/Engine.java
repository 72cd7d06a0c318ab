package petit.compiler.interpreter;

import java.util.List;
import java.util.function.IntSupplier;
import petit.compiler.semantic.CheckedFunction;

/** A way to run a checked program without LLVM. Tests hold each of the others to the first. */
public abstract class Engine {
  /** The {@link Interpreter}, which says what a program means. */
  public static final Engine REFERENCE =
      new Engine() {
        @Override
        public double evaluate(CheckedFunction entry, Builtins machine, long callLimit) {
          return new Interpreter(entry, machine, callLimit).start();
        }
      };

  /** The {@link RegisterMachine}, which is fast wherever it runs. */
  public static final Engine REGISTERS =
      new Engine() {
        @Override
        public double evaluate(CheckedFunction entry, Builtins machine, long callLimit) {
          return new RegisterMachine(entry, machine)
              .call(new double[entry.parameterCount()], callLimit);
        }
      };

  protected Engine() {}

  /** Thrown when a program makes more calls than it was allowed. */
  public static final class OutOfCalls extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /**
   * Runs {@code main}, and returns the exit status.
   *
   * @throws RuntimeError once all earlier output is written
   * @throws OutOfCalls at the call after number {@code callLimit}
   */
  public int run(CheckedFunction main, Builtins machine, long callLimit) {
    return toTheEnd(machine, () -> (int) evaluate(main, machine, callLimit) & 0xFF);
  }

  /** Prints the value of each function's body, as {@code write} would, and returns status 0. */
  public int printEach(List<CheckedFunction> functions, Builtins machine) {
    return toTheEnd(
        machine,
        () -> {
          for (CheckedFunction function : functions) {
            machine.print(function.resultType(), evaluate(function, machine, Long.MAX_VALUE));
          }
          return 0;
        });
  }

  /** The function's value, with 0 for each parameter. */
  public abstract double evaluate(CheckedFunction entry, Builtins machine, long callLimit);

  private static int toTheEnd(Builtins machine, IntSupplier work) {
    try {
      return work.getAsInt();
    } catch (OutOfMemoryError e) {
      machine.forgetMemory();
      throw new RuntimeError("out of memory");
    } finally {
      machine.flush();
    }
  }
}
