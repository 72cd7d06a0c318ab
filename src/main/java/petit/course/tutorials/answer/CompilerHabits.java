package petit.course.tutorials.answer;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.compiler.source.Position;

/**
 * What a compiler does even for the plainest programs. None of this counts as an error message.
 *
 * @param words the words that it prints for valid programs
 * @param statuses its exit statuses for valid programs
 * @param spaceComplaint matches what it prints about each space; null if it prints nothing
 * @param lineShift what it adds to the line of every error, such as -1 if it counts from 0
 * @param columnShift what it adds to the column of every error
 */
public record CompilerHabits(
    BaselineWords words,
    Set<Integer> statuses,
    @Nullable Pattern spaceComplaint,
    int lineShift,
    int columnShift) {
  public static final CompilerHabits NONE =
      new CompilerHabits(BaselineWords.NONE, Set.of(), null, 0, 0);

  public CompilerHabits withWords(BaselineWords others) {
    return new CompilerHabits(others, statuses, spaceComplaint, lineShift, columnShift);
  }

  public CompilerHabits withStatus(int status) {
    Set<Integer> all = new HashSet<>(statuses);
    all.add(status);
    return new CompilerHabits(words, all, spaceComplaint, lineShift, columnShift);
  }

  /** Learns the complaint from the answers to one text, without and with a space before it. */
  public CompilerHabits withSpaceComplaint(CompilerOutput plain, CompilerOutput spaced) {
    String complaint =
        spaced.out().endsWith(plain.out()) && spaced.err().endsWith(plain.err())
            ? spaced.out().substring(0, spaced.out().length() - plain.out().length())
                + spaced.err().substring(0, spaced.err().length() - plain.err().length())
            : "";
    if (plain.out().isBlank() || !complaint.matches("(?s).{0,200}\\p{L}.{0,200}")) {
      return this;
    }
    // The numbers in it are a position or a character code, and the white space may be a tab.
    String regex =
        Pattern.quote(complaint.strip())
            .replaceAll("\\d+", "\\\\E\\\\d+\\\\Q")
            .replaceAll("\\s+", "\\\\E\\\\s*\\\\Q");
    return new CompilerHabits(words, statuses, Pattern.compile(regex), lineShift, columnShift);
  }

  /** Learns the shifts from the answer to a text whose first character is an error. */
  public CompilerHabits withShifts(CompilerOutput answer) {
    for (CompilerMessage message : answer.messages(TokenLine::isToken)) {
      for (Position at : message.positions()) {
        if (at.line() <= 2 && at.column() >= 0 && at.column() <= 2) {
          return new CompilerHabits(
              words, statuses, spaceComplaint, at.line() - 1, at.column() - 1);
        }
      }
    }
    return this;
  }

  /** A status means "wrong program" only if all valid programs end with one other status. */
  boolean isRejection(int status) {
    return status != 0 && statuses.size() <= 1 && !statuses.contains(status);
  }
}
