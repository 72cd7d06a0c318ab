package petit.host.tools;

import java.io.File;
import java.util.List;

/**
 * Turns command lines into the words that have the system's shell run them.
 *
 * @param prefix what to put before each, such as a sandbox; or the empty string
 */
public record Shell(String prefix) {
  private static final boolean POSIX = File.separatorChar == '/';

  /** The prefix gets the whole line as one command, pipes and lists included. */
  public List<String> words(String line) {
    String oneLine = prefix.replaceAll("\\\\?\n", " ");
    if (!POSIX) {
      return List.of("cmd", "/c", (oneLine + " " + line).strip());
    }
    return List.of("/bin/sh", "-c", prefix.isBlank() ? line : oneLine + " sh -c " + quote(line));
  }

  /** Runs a program of the current folder, with no more stack than given. */
  public List<String> program(String nameAndArguments, long stackBytes) {
    return words(
        POSIX
            ? "ulimit -s " + stackBytes / 1024 + " 2>/dev/null; exec ./" + nameAndArguments
            : nameAndArguments);
  }

  /** The text as one word of a command line. */
  public static String quote(String text) {
    return text.matches("[\\w./+,:@%-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
