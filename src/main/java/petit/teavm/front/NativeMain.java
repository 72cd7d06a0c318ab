package petit.teavm.front;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import petit.compiler.ast.Function;
import petit.compiler.source.Decoder;
import petit.compiler.source.Source;
import petit.driver.CompileOptions;
import petit.driver.CompileResult;
import petit.driver.Driver;
import petit.driver.FileOptions;
import petit.driver.MessageOptions;
import petit.files.Inputs;
import petit.options.Arguments;
import petit.options.Option;
import petit.teavm.JdkReplacements;

/**
 * The entry point of the native executable. It either compiles exactly as the JVM would, or falls
 * back to the JVM. It builds all results in memory first and prints the diagnostics last, so the
 * JVM can always start again from the beginning.
 */
public final class NativeMain {
  /** The limit for all sources together. For larger inputs the JVM is soon faster. */
  private static final int MAX_BYTES = 1 << 17;

  private static final int MAX_ARGUMENTS = 200;

  /** In expressions. The stages are recursive, and the native stack is small. */
  private static final int MAX_FUNCTION_SIZE = 2000;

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

  private int bytesRead;

  private NativeMain() {}

  public static void main(String[] unused) {
    try {
      Posix.exit(new NativeMain().run());
    } catch (IOException | RuntimeException | Error e) {
      Posix.fallBack();
    }
  }

  private int run() throws IOException {
    List<String> words = arguments();
    // A first word that does not look like a path or an option could be a subcommand.
    FallBackToJvm.unless(
        words.isEmpty()
            || words.get(0).startsWith("-")
            || words.get(0).contains(".")
            || words.get(0).contains("/"));
    Arguments arguments = NativeParser.parse(words, OPTIONS);
    CompileOptions options = CompileOptions.read(arguments, CompileOptions.DEFAULT);
    MessageOptions messages = MessageOptions.read(arguments, Posix.wantsColor());
    FileOptions files = FileOptions.read(arguments, options.kind());
    FallBackToJvm.unless(new HashSet<>(files.outputs()).size() == files.outputs().size());
    files.outputs().forEach(output -> FallBackToJvm.unless(isSafe(output)));
    List<Source> sources = new ArrayList<>();
    for (String input : files.inputs()) {
      sources.add(read(input));
    }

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

    FallBackToJvm.unless(files.folder() == null || Posix.makeFolder(cString(files.folder())));
    results.forEach((output, bytes) -> FallBackToJvm.unless(write(output, bytes)));
    byte[] text = report.toString().getBytes(UTF_8);
    Posix.print(2, text, text.length);
    return failed ? 1 : 0;
  }

  private static boolean write(String output, byte[] bytes) {
    return output.equals(Inputs.STANDARD)
        ? Posix.print(1, bytes, bytes.length)
        : Posix.replace(cString(output), bytes, bytes.length);
  }

  private List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    int length;
    while ((length = Posix.argument(arguments.size())) >= 0) {
      arguments.add(supportedText(takeBytes(length)));
      FallBackToJvm.unless(arguments.size() <= MAX_ARGUMENTS);
    }
    return arguments;
  }

  private Source read(String input) throws IOException {
    int length = Posix.read(cString(input), MAX_BYTES);
    bytesRead += length;
    FallBackToJvm.unless(length >= 0 && bytesRead < MAX_BYTES);
    byte[] bytes = takeBytes(length);
    FallBackToJvm.unless(Decoder.utf16(bytes) == null);
    supportedText(bytes);
    String name = input.equals(Inputs.STANDARD) ? "<stdin>" : input;
    Source source = Source.decode(name, bytes, false);
    if (length > MAX_FUNCTION_SIZE) { // An expression takes at least one byte.
      for (Function function : Driver.parse(source).value().functions()) {
        FallBackToJvm.unless(function.size() <= MAX_FUNCTION_SIZE);
      }
    }
    return source;
  }

  private static byte[] takeBytes(int length) {
    byte[] bytes = new byte[length];
    Posix.take(bytes, length);
    return bytes;
  }

  /** Falls back unless the bytes are UTF-8 and this build knows the name of every character. */
  private static String supportedText(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    FallBackToJvm.unless(Arrays.equals(text.getBytes(UTF_8), bytes));
    Set<Integer> known = new HashSet<>();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      FallBackToJvm.unless(
          c < 0x180 || !known.add(c) || (c != 0xFFFD && !JdkReplacements.name(c).isEmpty()));
    }
    return text;
  }

  /**
   * An existing file is only replaced if its name ends in {@code .ll}. Any other could be a source
   * file, and only the JVM checks for that.
   */
  private static boolean isSafe(String output) {
    return output.equals(Inputs.STANDARD)
        || Posix.mayWrite(cString(output), output.endsWith(".ll"));
  }

  private static byte[] cString(String file) {
    return (file + "\0").getBytes(UTF_8);
  }
}
