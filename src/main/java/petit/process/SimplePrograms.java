package petit.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Recognises a C program that cannot start or signal another process. It needs no process group,
 * and making one takes as long as a student's compiler does. Several threads may share this.
 */
final class SimplePrograms {
  private static final int MAX_BYTES = 1 << 20;

  /** An executable holds the names of the functions and of the libraries that it uses. */
  private static final List<String> FUNCTIONS =
      List.of(
          "fork", "clone\0", "exec", "spawn", "system", "popen", "daemon", "wordexp", "kill",
          "syscall", "dlopen", "dlsym");

  private final Map<Path, Boolean> known = new ConcurrentHashMap<>();

  boolean contains(Path executable) {
    return known.computeIfAbsent(executable, SimplePrograms::isSimple);
  }

  private static boolean isSimple(Path file) {
    try {
      if (!Files.isExecutable(file) || Files.size(file) > MAX_BYTES) {
        return false;
      }
      String bytes = Files.readString(file, ISO_8859_1);
      String otherLibraries =
          bytes
              .replace("libc.so", "")
              .replace("libm.so", "")
              .replace("libfl.so", "")
              .replace("-64.so", "")
              .replace("aarch64.so", "");
      return bytes.startsWith("\u007FELF")
          && bytes.contains("libc.so")
          && !otherLibraries.contains(".so")
          && FUNCTIONS.stream().noneMatch(bytes::contains);
    } catch (IOException e) {
      return false;
    }
  }
}
