package petit.host.tools;

import java.io.File;
import java.util.List;

/**
 * Builds the process arguments that run a command line in the system's shell.
 *
 * @param prefix a command to put before each line, such as a sandbox; or the empty string
 */
public record Shell(String prefix) {
  private static final boolean IS_POSIX = File.separatorChar == '/';

  /** The arguments that run {@code line}. The prefix applies to all of it, including any pipes. */
  public List<String> words(String line) {
    return wordsAfter("", line);
  }

  /** {@code setup} is a command that a POSIX shell runs first, outside the prefix. */
  public List<String> wordsAfter(String setup, String line) {
    String oneLine = prefix.replaceAll("\\\\?\n", " ");
    if (!IS_POSIX) {
      return List.of("cmd", "/c", (oneLine + " " + line).strip());
    }
    return List.of(
        "/bin/sh", "-c", setup + (prefix.isBlank() ? line : oneLine + " sh -c " + quote(line)));
  }

  /** The arguments that run a program in the current folder, with a limit on its stack. */
  public List<String> program(String nameAndArguments, long stackBytes) {
    return words(
        IS_POSIX
            ? "ulimit -s " + stackBytes / 1024 + " 2>/dev/null; exec ./" + nameAndArguments
            : nameAndArguments);
  }

  /** Quotes the text, so that the shell takes it as one word. */
  public static String quote(String text) {
    return text.matches("[\\w./+,:@%-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
