package petit.teavm.front;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import petit.compiler.ast.Function;
import petit.compiler.source.Source;
import petit.driver.Driver;
import petit.files.Inputs;
import petit.files.SourceReader;
import petit.teavm.JdkReplacements;

/** Reads the arguments and the sources. It falls back at anything that is large or unusual. */
final class NativeReader {
  /** The limit for all sources together. For larger inputs the JVM is soon faster. */
  private static final int MAX_BYTES = 1 << 17;

  private static final int MAX_ARGUMENTS = 200;

  /** The most expressions in a function. The stages recurse, and the native stack is small. */
  private static final int MAX_FUNCTION_SIZE = 2000;

  private int bytesRead;

  static List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    int length;
    while ((length = Posix.argument(arguments.size())) >= 0) {
      arguments.add(supportedText(takeBytes(length)));
      FallBackToJvm.unless(arguments.size() <= MAX_ARGUMENTS);
    }
    return arguments;
  }

  Source read(String input) {
    int length = Posix.read(cString(input), MAX_BYTES);
    bytesRead += length;
    FallBackToJvm.unless(length >= 0 && bytesRead < MAX_BYTES);
    String text = supportedText(takeBytes(length));
    FallBackToJvm.unless(!SourceReader.looksBinary(text));
    String name = input.equals(Inputs.STANDARD) ? "<stdin>" : input;
    Source source = Source.of(name, text);
    if (length > MAX_FUNCTION_SIZE) { // An expression takes at least one byte.
      for (Function function : Driver.parse(source).value().functions()) {
        FallBackToJvm.unless(function.size() <= MAX_FUNCTION_SIZE);
      }
    }
    return source;
  }

  static byte[] takeBytes(int length) {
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

  static byte[] cString(String file) {
    return (file + "\0").getBytes(UTF_8);
  }
}
