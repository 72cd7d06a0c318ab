package petit.compiler.llvm;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.compiler.text.Resources;

/**
 * The files of {@code resources/petit/runtime}, cut into parts.
 *
 * <p>Each is a valid module by itself. A part is one line that declares a global, or a function
 * with the comment above it.
 */
enum RuntimeFile {
  OUTPUT,
  INPUT,
  MEMORY,
  PRIVATE_MEMORY,
  DIVISION,
  CACHE,
  ERRORS,
  START,
  EXTERN;

  /** In the native front, Character.isLetter would first unpack a table, which takes 2 ms. */
  private static final String NAME_CHARACTERS =
      "._abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

  /** By the names of their globals. A file is read when it is first needed. */
  @SuppressWarnings("ImmutableEnumChecker")
  private volatile @Nullable Map<String, String> parts;

  /** The file that defines a global for other code, or null if each user has its own. */
  static @Nullable RuntimeFile defining(String global) {
    return switch (global) {
      case "_write", "petit.write.double" -> OUTPUT;
      case "_read", "petit.read.double" -> INPUT;
      case "_get", "_set", "petit.set.fail" -> MEMORY;
      case "petit.divide", "petit.remainder" -> DIVISION;
      case "petit_check" -> ERRORS;
      case "petit.start", "petit.piped" -> START;
      default ->
          global.startsWith("petit.cache")
              ? CACHE
              : global.startsWith("petit.memory") ? MEMORY : null;
    };
  }

  boolean has(String global) {
    return parts().containsKey(global);
  }

  String part(String global) {
    return requireNonNull(parts().get(global), global);
  }

  private Map<String, String> parts() {
    Map<String, String> known = parts;
    if (known == null) {
      known = read();
      parts = known;
    }
    return known;
  }

  private Map<String, String> read() {
    Map<String, String> found = new HashMap<>();
    String file = "runtime/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".ll";
    String text = Resources.text(file);
    int paragraph = 0;
    for (int line = 0, end; (end = text.indexOf('\n', line)) >= 0; line = end + 1) {
      if (text.startsWith("@", line) || text.startsWith("declare ", line)) {
        found.put(nameAt(text, text.indexOf('@', line)), text.substring(line, end));
      } else if (text.startsWith("}", line)) {
        found.put(nameAt(text, text.indexOf('@', paragraph)), text.substring(paragraph, end));
      } else if (end == line) {
        paragraph = end + 1;
      }
    }
    return found;
  }

  /** The name of the global whose {@code @} is at that index. */
  static String nameAt(String text, int at) {
    int end = at + 1;
    while (end < text.length() && NAME_CHARACTERS.indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return text.substring(at + 1, end);
  }
}
