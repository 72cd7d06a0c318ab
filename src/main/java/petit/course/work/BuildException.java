package petit.course.work;

import java.io.IOException;

/** There is no compiler to test. The message is for the student. */
public final class BuildException extends IOException {
  private static final long serialVersionUID = 1;

  /** What stands in the way. */
  public enum Obstacle {
    /** There is nothing to build, or the user has to choose between two things. */
    UNCLEAR,
    MISSING_TOOL,
    BUILD_FAILED
  }

  private final Obstacle obstacle;

  public BuildException(Obstacle obstacle, String message) {
    super(message);
    this.obstacle = obstacle;
  }

  public Obstacle obstacle() {
    return obstacle;
  }
}
