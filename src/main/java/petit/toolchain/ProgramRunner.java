package petit.toolchain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.CallLimit;
import petit.compiler.interpreter.RuntimeError;
import petit.compiler.semantic.CheckedProgram;
import petit.driver.CompileOptions;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.host.ShutdownHooks;
import petit.host.ToolException;
import petit.process.ChildProcesses;
import petit.process.ToolSearch;
import petit.process.Workspace;
import petit.vm.jvm.JvmEngine;

/**
 * Runs a program with the console as its input and output: interpreted, native, or first one and
 * then the other.
 */
public record ProgramRunner(Console console) {
  /** About the time that LLVM needs for a small program. */
  private static final long BUDGET_MILLISECONDS = 100;

  private static final int CALLS_BETWEEN_CHECKS = 5000;

  /** The values of {@code --engine}. */
  public enum EngineChoice {
    AUTO,
    NATIVE,
    INTERPRETER
  }

  /** Prints the value of each expression, and returns the exit status. */
  public int evaluate(CheckedProgram expressions, CheckedProgram library) {
    return interpret(
        console.in(),
        console.out(),
        builtins -> new JvmEngine().printEach(expressions, library, builtins));
  }

  /** Runs {@code main}, and returns the exit status. */
  public int run(CheckedProgram program, CompileOptions options, EngineChoice engine)
      throws IOException {
    Toolchain tools =
        engine == EngineChoice.INTERPRETER
            ? null
            : Toolchain.find(new ToolSearch(console.environment()));
    if (tools == null && engine == EngineChoice.NATIVE) {
      throw new ToolException(Toolchain.MISSING);
    }
    Replay replay = new Replay(console.in(), console.out());
    if (tools != null && engine == EngineChoice.AUTO) {
      try {
        return interpret(
            replay.input(), replay.output(), builtins -> runBriefly(program, builtins, replay));
      } catch (CallLimit.Exceeded e) {
        // The program is worth the time that LLVM takes.
      }
    }
    if (tools != null) {
      try (Workspace workspace = new Workspace(console.environment())) {
        Path executable = tools.build(program, options, Toolchain.Purpose.RUN, workspace);
        return workspace
            .children()
            .run(replay.inNativeProgram(executable, workspace), ChildProcesses.Stop.ASK);
      } catch (IOException e) {
        if (engine == EngineChoice.NATIVE || e instanceof InterruptedIOException) {
          throw e;
        }
        String reason = String.valueOf(e.getMessage()).lines().limit(2).collect(joining(": "));
        console.warn("using the interpreter, since no native program could be made: " + reason);
      }
    }
    return interpret(
        replay.inputAgain(),
        replay.outputAgain(),
        builtins -> new JvmEngine().run(program, builtins, CallLimit.none()));
  }

  /** Throws {@link CallLimit.Exceeded} if the program needs more time, stack or memory. */
  private static int runBriefly(CheckedProgram program, Builtins builtins, Replay replay) {
    CallLimit limit =
        new CallLimit(
            CALLS_BETWEEN_CHECKS,
            () -> replay.busyMilliseconds() < BUDGET_MILLISECONDS ? CALLS_BETWEEN_CHECKS : 0);
    try {
      return new JvmEngine().run(program, builtins, limit);
    } catch (RuntimeError e) {
      throw e.isLimit() ? new CallLimit.Exceeded() : e;
    }
  }

  /** Returns the exit status that a native program would have. */
  private int interpret(InputStream in, OutputStream out, ToIntFunction<Builtins> program) {
    Builtins builtins = new Builtins(in, out, console.outputIsTerminal());
    Thread onExit = new Thread(() -> flushBeforeExit(builtins));
    ShutdownHooks.add(onExit);
    try {
      int status = program.applyAsInt(builtins);
      // As C does, leave the rest of an input file for the next command.
      Replay.putBack(console.in(), builtins.unusedInput());
      return status;
    } catch (RuntimeError e) {
      console.printError(e.getMessage() + "\n");
    } catch (UncheckedIOException e) {
      if (Failure.isClosedPipe(requireNonNull(e.getCause()))) {
        return ExitStatus.CLOSED_PIPE;
      }
      console.printError("runtime error: cannot write the output\n");
    } finally {
      ShutdownHooks.remove(onExit);
    }
    return RuntimeError.STATUS;
  }

  /** Runs after SIGINT or SIGTERM. It waits at most a second, since the pipe may be full. */
  private static void flushBeforeExit(Builtins builtins) {
    CompletableFuture.runAsync(builtins::flush)
        .exceptionally(unwritable -> null)
        .completeOnTimeout(null, 1, TimeUnit.SECONDS)
        .join();
  }
}
