package petit.teavm.front;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import petit.compiler.source.Source;
import petit.driver.CompileOptions;
import petit.driver.CompileResult;
import petit.driver.Driver;
import petit.driver.FileOptions;
import petit.driver.MessageOptions;
import petit.files.Inputs;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;

/**
 * The entry point of the native executable. It either does exactly what the JVM would, or falls
 * back to the JVM. It builds all results in memory first and prints the diagnostics last, so the
 * JVM can always start again from the beginning.
 *
 * <p>It falls back for a usage error or an option that it does not know; for a large or unusual
 * source (see {@link NativeReader}); for a run that is long or has to wait (see {@link NativeRun});
 * for input from a terminal, a socket, or a pipe that is slow or holds over 64 KiB; for an output
 * that is a link, a device, or an existing file not named {@code .ll}; and after any failure to
 * read, write or allocate.
 */
public final class NativeMain {

  private static final List<Option> OPTIONS =
      List.of(
          Option.OUTPUT,
          Option.OUT_DIR,
          Option.EMIT,
          Option.TOKENS,
          Option.TREE,
          Option.SYMBOLS,
          Option.CHECK,
          Option.LEVEL,
          Option.DEBUG,
          Option.UNCHECKED,
          Option.RUNTIME,
          Option.NO_WARNINGS,
          Option.WARNINGS_AS_ERRORS,
          Option.ERROR_FORMAT,
          Option.COLOR);

  private NativeMain() {}

  public static void main(String[] unused) {
    try {
      List<String> words = NativeReader.arguments();
      String first = words.isEmpty() ? Inputs.STANDARD : words.get(0);
      // A first word that does not look like a path or an option could be another subcommand.
      boolean isCompilation = first.startsWith("-") || first.contains(".") || first.contains("/");
      Posix.exit(
          isCompilation
              ? compile(words)
              : NativeRun.execute(first, words.subList(1, words.size())));
    } catch (RuntimeException | Error e) {
      Posix.fallBack();
    }
  }

  private static int compile(List<String> words) {
    Arguments arguments = NativeParser.parse(words, OPTIONS);
    CompileOptions options = CompileOptions.read(arguments, CompileOptions.DEFAULT);
    MessageOptions messages = MessageOptions.read(arguments, Posix.wantsColor());
    FileOptions files = FileOptions.read(arguments, options.kind());
    FallBackToJvm.unless(new HashSet<>(files.outputs()).size() == files.outputs().size());

    NativeReader reader = new NativeReader();
    List<Source> sources = new ArrayList<>();
    for (String input : files.inputs()) {
      sources.add(reader.read(input));
    }

    // This comes after the reading, which records the inputs that must not be overwritten.
    files.outputs().forEach(output -> FallBackToJvm.unless(isSafe(output)));

    Map<String, byte[]> results = new LinkedHashMap<>();
    StringBuilder report = new StringBuilder();
    boolean failed = false;
    for (int i = 0; i < sources.size(); i++) {
      CompileResult result = Driver.compileOnOneThread(sources.get(i), options);
      report.append(messages.render(result.diagnostics(), sources.get(i)));
      if (result.exists() && !files.checkOnly()) {
        results.put(files.outputs().get(i), result.bytes());
      }
      failed |= result.failed();
    }

    FallBackToJvm.unless(
        files.folder() == null || Posix.makeFolder(NativeReader.cString(files.folder())));
    byte[] printed = results.remove(Inputs.STANDARD);
    results.forEach(
        (file, bytes) ->
            FallBackToJvm.unless(Posix.replace(NativeReader.cString(file), bytes, bytes.length)));
    FallBackToJvm.unless(Posix.consumeInput(0));

    // From here on, the job cannot go to the JVM.
    int status = failed ? ExitStatus.ERRORS : ExitStatus.OK;
    if (printed != null && !Posix.print(1, printed, printed.length)) {
      Failure failure = failedWrite();
      report.append(failure.report());
      status = failure.status();
    }
    byte[] text = report.toString().getBytes(UTF_8);
    Posix.print(2, text, text.length);
    return status;
  }

  private static Failure failedWrite() {
    if (Posix.pipeIsClosed()) {
      return Failure.quiet(ExitStatus.OK);
    }
    String reason = new String(NativeReader.takeBytes(Posix.reason()), UTF_8);
    return Failure.environment("cannot write to standard output: " + Failure.lowerFirst(reason));
  }

  /**
   * An existing file is only replaced if its name ends in {@code .ll}. Any other could be a source
   * file, and only the JVM checks for that.
   */
  private static boolean isSafe(String output) {
    return output.equals(Inputs.STANDARD)
        || Posix.mayWrite(NativeReader.cString(output), output.endsWith(".ll"));
  }
}
