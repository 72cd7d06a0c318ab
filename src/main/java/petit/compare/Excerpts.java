package petit.compare;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.diagnostic.Printable;

/** Cuts what programs printed down to a few lines that are safe to show. */
final class Excerpts {
  private static final int MOST_LINES = 8;
  private static final int LONGEST_LINE = 160;

  private static final Map<Integer, String> SIGNALS =
      Map.of(
          4, "SIGILL", 5, "SIGTRAP", 6, "SIGABRT", 7, "SIGBUS", 8, "SIGFPE", 9, "SIGKILL", 11,
          "SIGSEGV");

  private Excerpts() {}

  /** The signal of a crash that gives this exit status, or null. */
  static @Nullable String signal(int status) {
    return SIGNALS.get(status - 128);
  }

  /** An exit status, with the last words of the process. */
  static String ending(int status, String said) {
    String signal = signal(status);
    return "status "
        + status
        + (signal == null ? "" : " (as after " + signal + ")")
        + (said.isBlank() ? "" : "\n" + start(said));
  }

  static String start(String text) {
    return lines(text, 0);
  }

  /** Some output, from line number {@code from} on, counted from 0. */
  static String output(String text, int from) {
    return text.isEmpty() ? "(no output)" : lines(text, from);
  }

  private static String lines(String text, int from) {
    List<String> shown = new ArrayList<>();
    if (from > 0) {
      shown.add("(" + from + " equal lines)");
    }
    Iterator<String> lines = text.lines().skip(from).iterator();
    for (int i = 0; i < MOST_LINES && lines.hasNext(); i++) {
      String line = lines.next().replace('\t', ' ');
      shown.add(
          Printable.text(
              line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line));
    }
    if (lines.hasNext()) {
      shown.add("...");
    }
    return String.join("\n", shown);
  }

  /** Whether two listings are equal but for spaces at the ends of lines, and blank lines. */
  static boolean sameLines(String one, String other) {
    return tidyLines(one).equals(tidyLines(other));
  }

  private static List<String> tidyLines(String text) {
    return text.lines().map(String::stripTrailing).filter(line -> !line.isEmpty()).toList();
  }

  /** The line to start at, so that an excerpt shows where two texts first differ. */
  static int startOfDifference(String one, String other) {
    Iterator<String> ones = one.lines().iterator();
    Iterator<String> others = other.lines().iterator();
    int equal = 0;
    while (ones.hasNext()
        && others.hasNext()
        && ones.next().stripTrailing().equals(others.next().stripTrailing())) {
      equal++;
    }
    return equal < MOST_LINES - 2 ? 0 : equal - 2;
  }
}
