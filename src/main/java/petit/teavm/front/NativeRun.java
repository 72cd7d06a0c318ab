package petit.teavm.front;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.function.BiFunction;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.CallLimit;
import petit.compiler.interpreter.Engine;
import petit.compiler.interpreter.RuntimeError;
import petit.compiler.semantic.CheckedProgram;
import petit.driver.CompileOptions;
import petit.driver.MessageOptions;
import petit.driver.Reporter;
import petit.driver.WarningMode;
import petit.files.Inputs;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.EngineChoice;
import petit.options.Option;
import petit.vm.RegisterMachine;

/**
 * {@code run} and {@code eval}, for a program that ends within a few milliseconds. Nothing is
 * printed until it has ended, so the JVM can still run it from the beginning.
 */
final class NativeRun {
  /** The limit on processor time. Starting the JVM takes ten times as long. */
  private static final int MAX_MILLISECONDS = 8;

  private static final int CALLS_BETWEEN_CHECKS = 200;

  private static final List<Option> EVAL_OPTIONS =
      List.of(Option.NO_WARNINGS, Option.WARNINGS_AS_ERRORS, Option.ERROR_FORMAT, Option.COLOR);

  private static final List<Option> RUN_OPTIONS =
      List.of(
          Option.NO_WARNINGS,
          Option.WARNINGS_AS_ERRORS,
          Option.ERROR_FORMAT,
          Option.COLOR,
          Option.ENGINE,
          Option.LEVEL,
          Option.DEBUG,
          Option.UNCHECKED);

  private final Arguments arguments;
  private final StringBuilder diagnostics = new StringBuilder();
  private final Reporter reporter;

  private NativeRun(Arguments arguments) {
    this.arguments = arguments;
    MessageOptions messages = MessageOptions.read(arguments, Posix.wantsColor());
    reporter = new Reporter(WarningMode.read(arguments), messages, diagnostics::append);
  }

  /** Returns the exit status. */
  static int execute(String command, List<String> words) {
    boolean isRun = command.equals("run");
    FallBackToJvm.unless(isRun || command.equals("eval"));
    NativeRun job = new NativeRun(NativeParser.parse(words, isRun ? RUN_OPTIONS : EVAL_OPTIONS));
    try {
      return isRun ? job.run() : job.evaluate();
    } catch (Failure failure) {
      FallBackToJvm.unless(failure.status() == ExitStatus.ERRORS && Posix.consumeInput(0));
      printError(job.diagnostics.toString());
      return ExitStatus.ERRORS;
    }
  }

  private int run() {
    EngineChoice engine = arguments.choice(Option.ENGINE, EngineChoice.values());
    // The JVM refuses a wrongly named tool, even if the program would not need it.
    FallBackToJvm.unless(
        engine == EngineChoice.INTERPRETER || (engine == EngineChoice.AUTO && !Posix.namesTool()));
    FallBackToJvm.unless(arguments.parameters().size() == 1);
    CompileOptions.read(arguments, CompileOptions.NATIVE); // It throws if one of them is invalid.
    CheckedProgram program =
        reporter.checkRunnable(new NativeReader().read(arguments.parameter(0)));
    return interpret((machine, builtins) -> machine.run(program, builtins));
  }

  private int evaluate() {
    int count = arguments.parameters().size();
    FallBackToJvm.unless(
        (count == 1 || count == 2)
            && !arguments.parameter(0).endsWith(".pt")
            && !arguments.parameters().contains(Inputs.STANDARD));
    CheckedProgram library =
        count == 2
            ? reporter.check(new NativeReader().read(arguments.parameter(1)))
            : CheckedProgram.empty();
    CheckedProgram expressions = reporter.checkExpressions(arguments.parameter(0), library);
    return interpret((machine, builtins) -> machine.printEach(expressions, library, builtins));
  }

  private int interpret(BiFunction<Engine, Builtins, Integer> program) {
    int end = Posix.busyMilliseconds() + MAX_MILLISECONDS;
    // Printing a double can take as long as thousands of calls, so each line checks the time too.
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            FallBackToJvm.unless(Posix.busyMilliseconds() < end);
          }
        };
    Builtins builtins = new Builtins(new ReadyInput(), out, true);
    CallLimit limit =
        new CallLimit(
            CALLS_BETWEEN_CHECKS, () -> Posix.busyMilliseconds() < end ? CALLS_BETWEEN_CHECKS : 0);
    int status = RuntimeError.STATUS;
    String error = "";
    try {
      status = program.apply(RegisterMachine.engine(limit), builtins);
    } catch (RuntimeError e) {
      FallBackToJvm.unless(!e.isLimit());
      error = e.getMessage() + "\n";
    }
    byte[] output = out.toByteArray();

    FallBackToJvm.unless(Posix.consumeInput(error.isEmpty() ? builtins.unusedInput() : 0));
    // From here on, the job cannot go to the JVM.
    printError(diagnostics.toString());
    if (!Posix.print(1, output, output.length)) {
      if (Posix.pipeIsClosed()) {
        return ExitStatus.CLOSED_PIPE;
      }
      error = RuntimeError.CANNOT_WRITE + "\n";
    }
    if (!error.isEmpty()) {
      printError(error);
      return RuntimeError.STATUS;
    }

    return status;
  }

  private static void printError(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    Posix.print(2, bytes, bytes.length);
  }

  /** Standard input, for as long as a read does not have to wait. */
  private static final class ReadyInput extends InputStream {
    @Override
    public int read(byte[] bytes, int offset, int length) {
      int count = Posix.peekInput(length);
      FallBackToJvm.unless(count >= 0);
      System.arraycopy(NativeReader.takeBytes(count), 0, bytes, offset, count);
      return count == 0 ? -1 : count;
    }

    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }
  }
}
