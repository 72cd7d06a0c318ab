package petit.process;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import petit.host.Platform;

/** Builds the process arguments that run a command line in the system's shell. */
public final class Shell {
  /** The path of a program, and arguments in which the shell would change nothing. */
  private static final Pattern PLAIN = Pattern.compile("\\.?/[\\w./-]+(?: [\\w./-]+){0,9}");

  /**
   * Most shells print a notice for a crash in any part of a pipe, but bash only for the last part.
   * This makes bash print the others too. With a trap for the signals, its own notice has the usual
   * form. It is one line, so that the line numbers in the shell's messages stay right.
   */
  private static final String NOTICES_IN_BASH =
      Stream.of(Crash.values())
          .map(it -> it.status + ") echo " + it.notice + " >&2 ;;")
          .collect(
              joining(
                  " ",
                  "[ -z \"$BASH_VERSION\" ] || { trap : ILL TRAP ABRT BUS FPE SEGV; set -T;"
                      + " trap 'for petitc_status in ${PIPESTATUS[@]:0:${#PIPESTATUS[@]}-1}; do case $petitc_status in ",
                  " esac; done' DEBUG RETURN EXIT; }; "));

  private Shell() {}

  /** The line, changed so that the shell prints a notice when one of its commands crashes. */
  public static String reportingCrashes(String line) {
    return line.matches("(?s).*[|;&\n].*") ? NOTICES_IN_BASH + line : line;
  }

  /** The arguments that run {@code line}. */
  public static List<String> words(String line) {
    // Starting a shell can take as long as a student's compiler does.
    boolean needsShell = Platform.CURRENT != Platform.LINUX || !PLAIN.matcher(line).matches();
    return needsShell ? List.of("/bin/sh", "-c", line) : List.of(line.split(" ", -1));
  }

  /**
   * The arguments that run a program in the current folder, with a limit on its stack. The shell
   * waits for it, and so says on standard error if a signal ends it.
   */
  public static List<String> program(String nameAndArguments, long stackBytes) {
    String limit = "ulimit -s " + stackBytes / 1024 + " 2>/dev/null";
    return words(limit + "; LC_ALL=C; ./" + nameAndArguments + "; exit $?");
  }

  /** Quotes the text, so that the shell takes it as one word. */
  public static String quote(String text) {
    return text.matches("[\\w./+,:@%-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** Quotes a word in which each character is one byte. Java could not pass on all such bytes. */
  public static String quoteBytes(String word) {
    return word.chars().allMatch(c -> c < 128)
        ? quote(word)
        : word.chars()
            .mapToObj(c -> "\\" + Integer.toOctalString(c))
            .collect(joining("", "\"$(printf '", "')\""));
  }
}
