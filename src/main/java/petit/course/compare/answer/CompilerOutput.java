package petit.course.compare.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What the other compiler printed for one program, and how it ended.
 *
 * @param baseline what it prints for any program
 */
public record CompilerOutput(
    String program, int status, String out, String err, BaselineWords baseline) {
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          4, "SIGILL", 5, "SIGTRAP", 6, "SIGABRT", 7, "SIGBUS", 8, "SIGFPE", 9, "SIGKILL", 11,
          "SIGSEGV");

  /** The shell's words for a crash, which are not the compiler's. */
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

  /** Both streams, and the status unless it is 0. */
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

  /** All that it said on either stream, apart from its product and its chatter. */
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

  /** Whether it clearly called the program wrong. */
  boolean reportsError(Predicate<String> isNormalOutput) {
    return messages(isNormalOutput).stream().anyMatch(CompilerMessage::isError);
  }
}
