package petit.course.compare.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What the compiler under test printed for one program, and its exit status.
 *
 * @param baseline the words that it prints even for valid programs
 */
public record CompilerOutput(
    String program, int status, String out, String err, BaselineWords baseline) {
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          4, "SIGILL", 5, "SIGTRAP", 6, "SIGABRT", 7, "SIGBUS", 8, "SIGFPE", 9, "SIGKILL", 11,
          "SIGSEGV");

  /** What the shell prints after a crash. These lines are not messages from the compiler. */
  private static final Pattern CRASH_NOTICE =
      Pattern.compile(
          "Segmentation fault|Aborted|Abort trap|Bus error|Floating point exception|Killed"
              + "|Illegal instruction|Trace/breakpoint|core dumped");

  /** More than any right answer to a built-in program has, and few enough to read quickly. */
  private static final int MAX_MESSAGES = 2000;

  public boolean crashed() {
    return isCrash(status);
  }

  public static boolean isCrash(int status) {
    return SIGNALS.containsKey(status - 128);
  }

  /** An exit status as reports show it. */
  public static String statusLine(int status) {
    String signal = isCrash(status) ? " (as after " + SIGNALS.get(status - 128) + ")" : "";
    return "status " + status + signal + "\n";
  }

  /** Standard output, standard error, and the status unless it is 0. */
  public String transcript() {
    return withLineEnd(out) + withLineEnd(err) + (status == 0 ? "" : statusLine(status));
  }

  static String withLineEnd(String lines) {
    return lines.isEmpty() || lines.endsWith("\n") ? lines : lines + "\n";
  }

  /** The lines of standard output that are not blank, without the spaces at their ends. */
  List<String> lines() {
    return cleanLines(out);
  }

  private static List<String> cleanLines(String text) {
    return text.replaceAll("\u001B\\[[0-9;]*m", "")
        .lines()
        .map(String::stripTrailing)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** The messages on both streams. Normal output and lines of only baseline words are left out. */
  List<CompilerMessage> messages(Predicate<String> isNormalOutput) {
    List<CompilerMessage> messages = new ArrayList<>();
    Predicate<String> isNew = baseline.isNewFor(program);
    for (String stream : List.of(out, err)) {
      boolean continues = false;
      for (String line : cleanLines(stream)) {
        boolean indented = Character.isWhitespace(line.charAt(0));
        int last = messages.size() - 1;
        if (isNormalOutput.test(line) || (crashed() && CRASH_NOTICE.matcher(line).find())) {
          continues = false;
        } else if (continues && (indented || messages.get(last).isCompletedBy(line))) {
          messages.set(last, asMessage(messages.get(last).text() + "\n" + line));
        } else if (messages.size() < MAX_MESSAGES && isNew.test(line)) {
          messages.add(asMessage(line));
          continues = !indented;
        }
      }
    }
    return messages.stream().distinct().toList();
  }

  CompilerMessage asMessage(String text) {
    return new CompilerMessage(text, program);
  }

  /** Whether the compiler clearly reported an error. */
  boolean reportsError(Predicate<String> isNormalOutput) {
    return messages(isNormalOutput).stream().anyMatch(CompilerMessage::isError);
  }
}
