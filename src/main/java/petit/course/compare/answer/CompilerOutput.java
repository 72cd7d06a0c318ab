package petit.course.compare.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What the other compiler printed for one program, and how it ended.
 *
 * @param chatter what it prints for any program
 */
public record CompilerOutput(String program, int status, String out, String err, BaselineWords chatter) {
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          4, "SIGILL", 5, "SIGTRAP", 6, "SIGABRT", 7, "SIGBUS", 8, "SIGFPE", 9, "SIGKILL", 11,
          "SIGSEGV");

  /** The shell's words for a crash, which are not the compiler's. */
  private static final Pattern OBITUARY =
      Pattern.compile(
          "Segmentation fault|Aborted|Abort trap|Bus error|Floating point exception|Killed"
              + "|Illegal instruction|Trace/breakpoint|core dumped");

  /** More than any right answer to a built-in program has, and few enough to read quickly. */
  private static final int MOST_REMARKS = 2000;

  public boolean crashed() {
    return isCrash(status);
  }

  public static boolean isCrash(int status) {
    return SIGNALS.containsKey(status - 128);
  }

  /** An exit status as reports show it. */
  public static String ending(int status) {
    return "status "
        + status
        + (isCrash(status) ? " (as after " + SIGNALS.get(status - 128) + ")" : "")
        + "\n";
  }

  /** Both streams, and the status unless it is 0. */
  public String transcript() {
    return whole(out) + whole(err) + (status == 0 ? "" : ending(status));
  }

  static String whole(String lines) {
    return lines.isEmpty() || lines.endsWith("\n") ? lines : lines + "\n";
  }

  /** The lines of standard output that are not blank, without the spaces at their ends. */
  List<String> lines() {
    return tidy(out);
  }

  private static List<String> tidy(String text) {
    return text.replaceAll("\u001B\\[[0-9;]*m", "")
        .lines()
        .map(String::stripTrailing)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** All that it said on either stream, apart from its product and its chatter. */
  List<CompilerMessage> remarks(Predicate<String> isProduct) {
    List<String> said = new ArrayList<>();
    for (String stream : List.of(out, err)) {
      boolean continues = false;
      Predicate<String> isNew = chatter.isNewFor(program);
      for (String line : tidy(stream)) {
        if (isProduct.test(line) || (crashed() && OBITUARY.matcher(line).find())) {
          continues = false;
        } else if (continues
            && (Character.isWhitespace(line.charAt(0))
                || CompilerMessage.completes(said.get(said.size() - 1), line))) {
          said.set(said.size() - 1, CompilerMessage.cut(said.get(said.size() - 1) + "\n" + line));
        } else if (said.size() < MOST_REMARKS && isNew.test(line)) {
          said.add(CompilerMessage.cut(line));
          continues = !Character.isWhitespace(line.charAt(0));
        }
      }
    }
    return said.stream().distinct().map(text -> new CompilerMessage(text, program)).toList();
  }

  /** Whether it clearly called the program wrong. */
  boolean complains(Predicate<String> isProduct) {
    return remarks(isProduct).stream().anyMatch(CompilerMessage::isComplaint);
  }
}
