package petit.course.grade.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * One student's work.
 *
 * @param name unique within the class
 * @param parts the folders and files that the student handed in
 */
public record Submission(String name, List<WorkingCopy.EntrySource> parts) {
  /**
   * Copies the work into an empty folder, and returns its top folder there.
   *
   * @throws IOException with a message for the student, if the work is damaged or exceeds a limit
   */
  public Path copyTo(Path scratch) throws IOException {
    return WorkingCopy.of(parts, scratch);
  }
}
