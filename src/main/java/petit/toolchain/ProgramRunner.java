package petit.toolchain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntBiFunction;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.CallLimit;
import petit.compiler.interpreter.Engine;
import petit.compiler.interpreter.Interpreter;
import petit.compiler.interpreter.RuntimeError;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.text.Output;
import petit.driver.CompileOptions;
import petit.driver.TraceOptions;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.host.ShutdownHooks;
import petit.host.ToolException;
import petit.options.EngineChoice;
import petit.process.ToolSearch;
import petit.process.Workspace;
import petit.view.trace.CallTracer;
import petit.vm.jvm.JvmEngine;

/**
 * Runs a program with the console as its input and output, as native code or in an interpreter. The
 * engine is chosen before the program starts, and never changes.
 */
public record ProgramRunner(Console console, TraceOptions trace) {
  /** Prints the value of each expression, and returns the exit status. */
  public int evaluate(CheckedProgram expressions, CheckedProgram library) {
    return interpret((engine, builtins) -> engine.printEach(expressions, library, builtins));
  }

  /** Runs {@code main}, and returns the exit status. */
  public int run(CheckedProgram program, CompileOptions options, EngineChoice choice)
      throws IOException {
    ToolSearch search = new ToolSearch(console.environment());
    Toolchain tools =
        choice == EngineChoice.INTERPRETER || trace.isOn() ? null : Toolchain.find(search);
    if (tools != null) {
      try {
        return buildAndRun(tools, program, options);
      } catch (IOException e) {
        if (choice == EngineChoice.NATIVE || e instanceof InterruptedIOException) {
          throw e;
        }
        String reason = String.valueOf(e.getMessage()).lines().limit(2).collect(joining(": "));
        console.warn("using the interpreter, since no native program could be made: " + reason);
      }
    } else if (choice == EngineChoice.NATIVE) {
      throw new ToolException(Toolchain.missing(search));
    }
    return interpret((engine, builtins) -> engine.run(program, builtins));
  }

  /**
   * @throws InterruptedIOException after a signal
   * @throws IOException if the program could not be built or started
   */
  private int buildAndRun(Toolchain tools, CheckedProgram program, CompileOptions options)
      throws IOException {
    try (Workspace workspace = new Workspace(console.environment())) {
      try {
        Path executable = tools.build(program, options, workspace);
        ProcessBuilder process = new ProcessBuilder(executable.toString()).inheritIO();
        // host.c ends the program if this process is killed.
        process.environment().put("PETIT_PARENT", Long.toString(ProcessHandle.current().pid()));
        return workspace.children().run(process);
      } finally {
        workspace.requireOpen(); // After a signal the files are gone, which causes other errors.
      }
    }
  }

  /**
   * Runs a job in the fastest interpreter, or in the reference interpreter if it is traced. Returns
   * the exit status that a native program would have.
   */
  private int interpret(ToIntBiFunction<Engine, Builtins> job) {
    // The output has to stay in order with a trace.
    boolean eager = console.outputIsTerminal() || trace.names() != null;
    Builtins builtins = new Builtins(console.in(), console.out(), eager);
    Thread onExit = new Thread(() -> flushBeforeExit(builtins));
    ShutdownHooks.add(onExit);
    try {
      int status = trace.isOn() ? traced(job, builtins) : job.applyAsInt(new JvmEngine(), builtins);
      putBack(builtins.unusedInput());
      return status;
    } catch (RuntimeError e) {
      console.printError(e.getMessage() + "\n");
    } catch (UncheckedIOException e) {
      if (Failure.isClosedPipe(requireNonNull(e.getCause()))) {
        return ExitStatus.CLOSED_PIPE;
      }
      console.printError(RuntimeError.CANNOT_WRITE + "\n");
    } finally {
      ShutdownHooks.remove(onExit);
    }
    return RuntimeError.STATUS;
  }

  private int traced(ToIntBiFunction<Engine, Builtins> job, Builtins builtins) {
    CallTracer tracer = new CallTracer(trace::traces, new Output(console.err()));
    try {
      return job.applyAsInt(Interpreter.engine(tracer, CallLimit.none()), builtins);
    } catch (RuntimeError e) {
      tracer.onError();
      console.printError(e.getMessage() + "\n" + (trace.backtrace() ? tracer.backtrace() : ""));
      if (e.isLimit()) {
        console.warn("a traced run has less stack than a plain one, which may not have this error");
      }
      return RuntimeError.STATUS;
    }
  }

  /** As C does, leaves the unused part of an input file for the next command. */
  private void putBack(int bytes) {
    try {
      if (bytes > 0 && console.in() instanceof FileInputStream file) {
        file.getChannel().position(file.getChannel().position() - bytes);
      }
    } catch (IOException e) {
      // The input is a pipe or a terminal.
    }
  }

  /** Runs after SIGINT or SIGTERM. It waits at most a second, since the pipe may be full. */
  private static void flushBeforeExit(Builtins builtins) {
    CompletableFuture.runAsync(builtins::flush)
        .exceptionally(unwritable -> null)
        .completeOnTimeout(null, 1, TimeUnit.SECONDS)
        .join();
  }
}
