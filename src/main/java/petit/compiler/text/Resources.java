package petit.compiler.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads the text files that travel inside the jar. */
public final class Resources {
  private Resources() {}

  public static boolean exists(String name) {
    return Resources.class.getResource("/petit/" + name) != null;
  }

  /** The file at {@code name}, counted from {@code src/main/resources/petit}. */
  public static String text(String name) {
    // Unlike a class, a module does not first search all of the JDK, which takes milliseconds.
    try (InputStream in = Resources.class.getModule().getResourceAsStream("petit/" + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
