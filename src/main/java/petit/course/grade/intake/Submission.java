package petit.course.grade.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The work of one student or group.
 *
 * @param name unique within the class
 * @param author the name that the student or group has in the system
 * @param number the system's number for the author, or the empty string
 * @param parts the folders and files that were handed in
 */
public record Submission(
    String name, String author, String number, List<WorkingCopy.EntrySource> parts) {
  private static final Pattern STUDENT_NUMBER =
      Pattern.compile("(?i)(?<![a-z\\d])(?:uc)?\\d{10}(?!\\d)");

  /** The university's student numbers in a team's name. */
  public static List<String> studentsIn(String team) {
    return STUDENT_NUMBER.matcher(team).results().map(MatchResult::group).distinct().toList();
  }

  boolean hasStudent(String student) {
    return studentsIn(name).contains(student) || studentsIn(name).contains("uc" + student);
  }

  /**
   * Copies the work into an empty folder.
   *
   * @param notes receives a message for each file that is left out
   * @throws IOException with a message for the student, if the work is damaged or exceeds a limit
   */
  public WorkingCopy copyTo(Path scratch, Consumer<String> notes) throws IOException {
    return new WorkingCopy(parts, scratch, notes);
  }
}
