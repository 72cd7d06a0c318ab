package petit.toolchain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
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
import petit.view.trace.CallTracer;
import petit.vm.jvm.JvmEngine;

/**
 * Runs a program with the console as its input and output: interpreted, native, or first one and
 * then the other.
 */
public record ProgramRunner(Console console, TraceOptions trace) {
  /** LLVM is started only after this time, so most programs never start it. */
  private static final long HEAD_START_MILLISECONDS = 50;

  private static final int CALLS_BETWEEN_CHECKS = 5000;

  /** Prints the value of each expression, and returns the exit status. */
  public int evaluate(CheckedProgram expressions, CheckedProgram library) {
    return onTheConsole(
        (engine, builtins) -> engine.printEach(expressions, library, builtins, CallLimit.none()));
  }

  /**
   * Runs a job in the fastest interpreter, or in the reference interpreter if it is to be traced.
   */
  private int onTheConsole(BiFunction<Engine, Builtins, Integer> job) {
    if (!trace.isOn()) {
      return interpret(
          console.in(), console.out(), builtins -> job.apply(new JvmEngine(), builtins));
    }
    CallTracer tracer = new CallTracer(trace::traces, new Output(console.err()));
    return interpret(
        console.in(),
        console.out(),
        builtins -> {
          try {
            return job.apply(Interpreter.engine(tracer), builtins);
          } catch (RuntimeError e) {
            tracer.onError();
            console.printError(
                e.getMessage() + "\n" + (trace.backtrace() ? tracer.backtrace() : ""));
            if (e.isLimit()) {
              console.warn(
                  "a traced run has less stack than a plain one, which may not have this error");
            }
            return RuntimeError.STATUS;
          }
        });
  }

  /** Runs {@code main}, and returns the exit status. */
  public int run(CheckedProgram program, CompileOptions options, EngineChoice engine)
      throws IOException {
    if (trace.isOn()) {
      return onTheConsole((traced, builtins) -> traced.run(program, builtins, CallLimit.none()));
    }
    ToolSearch search = new ToolSearch(console.environment());
    Toolchain tools = engine == EngineChoice.INTERPRETER ? null : Toolchain.find(search);
    if (tools == null && engine == EngineChoice.NATIVE) {
      throw new ToolException(Toolchain.missing(search));
    }
    Replay replay = new Replay(console.in(), console.out());
    if (tools != null) {
      try (BackgroundBuild build =
          new BackgroundBuild(
              console.environment(),
              workspace -> tools.build(program, options, Toolchain.Purpose.RUN, workspace))) {
        return engine == EngineChoice.NATIVE ? build.run(replay) : race(program, build, replay);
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

  /**
   * Interprets the program. If it is not short, LLVM compiles it meanwhile. The executable takes
   * over if it is ready before the program ends, or if the interpreter has too little stack or
   * memory.
   */
  private int race(CheckedProgram program, BackgroundBuild build, Replay replay)
      throws IOException {
    CallLimit limit =
        new CallLimit(
            CALLS_BETWEEN_CHECKS,
            () ->
                replay.busyMilliseconds() > HEAD_START_MILLISECONDS && build.start().isDone()
                    ? 0
                    : CALLS_BETWEEN_CHECKS);
    try {
      return interpret(
          replay.input(), replay.output(), builtins -> runWithin(limit, program, builtins));
    } catch (CallLimit.Exceeded e) {
      return build.run(replay);
    }
  }

  /** Throws {@link CallLimit.Exceeded} also if the program needs more stack or memory. */
  private static int runWithin(CallLimit limit, CheckedProgram program, Builtins builtins) {
    try {
      return new JvmEngine().run(program, builtins, limit);
    } catch (RuntimeError e) {
      throw e.isLimit() ? new CallLimit.Exceeded() : e;
    }
  }

  /** Returns the exit status that a native program would have. */
  private int interpret(InputStream in, OutputStream out, ToIntFunction<Builtins> program) {
    // The output has to stay in order with a trace.
    Builtins builtins = new Builtins(in, out, console.outputIsTerminal() || trace.names() != null);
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
      console.printError(RuntimeError.CANNOT_WRITE + "\n");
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
