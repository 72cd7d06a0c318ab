package petit.course.grade.intake;

import java.io.IOException;
import java.nio.file.Path;

/** One student's work, wherever it lies. */
public final class Submission {
  private final String name;
  private final WorkingCopy.EntrySource contents;

  Submission(String name, WorkingCopy.EntrySource contents) {
    this.name = name;
    this.contents = contents;
  }

  /** No other submission of its class has the same. */
  public String name() {
    return name;
  }

  /**
   * Copies it into an empty folder, and returns its own top folder there.
   *
   * @throws IOException with a message for its owner, if it is broken or past a limit
   */
  public Path copyTo(Path scratch) throws IOException {
    return WorkingCopy.of(contents, scratch);
  }
}
