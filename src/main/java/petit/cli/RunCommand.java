package petit.cli;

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
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.host.ShutdownHooks;
import petit.host.ToolException;
import petit.process.ToolSearch;
import petit.process.Workspace;
import petit.toolchain.Replay;
import petit.toolchain.Toolchain;
import petit.vm.jvm.JvmEngine;

/** {@code petitc run FILE}: runs a program, natively or in the interpreter. */
final class RunCommand implements Command {
  /** About the time that LLVM needs for a small program. */
  private static final long BUDGET_MILLISECONDS = 100;

  private static final int CALLS_BETWEEN_CHECKS = 5000;

  private enum EngineChoice {
    AUTO,
    NATIVE,
    INTERPRETER
  }

  @Override
  public void describe(Usage usage) {
    usage.description(
        "Compile a program and run it, with its input, output and status.",
        "A short program is interpreted. A long one runs natively, if LLVM is found.");
    usage.parameter("FILE", true, "A source file with a main.");
    usage.choice("--engine", "ENGINE", EngineChoice.values(), "How to run it");
    CodeOptions.describe(usage, BuildCommand.LEVEL_HELP);
    Reporter.describe(usage);
    usage.examples("  echo 12 | petitc run factorial.pt");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    String input = arguments.parameter(0, "");
    EngineChoice engine = arguments.choice("--engine", EngineChoice.values());
    CodeOptions options = CodeOptions.read(arguments, BuildCommand.DEFAULT_LEVEL);
    CheckedProgram program = new Reporter(arguments, console).checkRunnable(input);

    try {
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
              console,
              replay.input(),
              replay.output(),
              builtins -> runBriefly(program, builtins, replay));
        } catch (CallLimit.Exceeded e) {
          // The program is worth the time that LLVM takes.
        }
      }
      if (tools != null) {
        try (Workspace workspace = new Workspace(console.environment())) {
          Path executable = tools.build(program, options.level(), options.emit(), true, workspace);
          return workspace.run(replay.inNativeProgram(executable, workspace));
        } catch (IOException e) {
          if (engine == EngineChoice.NATIVE || e instanceof InterruptedIOException) {
            throw e;
          }
          String reason = String.valueOf(e.getMessage()).lines().limit(2).collect(joining(": "));
          console.warn("using the interpreter, since no native program could be made: " + reason);
        }
      }
      return interpret(
          console,
          replay.inputAgain(),
          replay.outputAgain(),
          builtins -> new JvmEngine().run(program, builtins, CallLimit.none()));
    } catch (IOException e) {
      throw Failure.of("cannot run " + input, e);
    }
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

  /**
   * Runs {@code program} with the console as its input and output. Returns the exit status that a
   * native program would have.
   */
  static int interpret(Console console, ToIntFunction<Builtins> program) {
    return interpret(console, console.in(), console.out(), program);
  }

  private static int interpret(
      Console console, InputStream in, OutputStream out, ToIntFunction<Builtins> program) {
    Builtins builtins = new Builtins(in, out, console.outputIsTerminal());
    Thread onExit = new Thread(() -> flushBeforeExit(builtins));
    Runtime.getRuntime().addShutdownHook(onExit);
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
