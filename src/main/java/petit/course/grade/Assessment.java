package petit.course.grade;

import java.io.IOException;
import java.util.List;
import petit.course.work.Build;
import petit.course.work.CompilerUnderTest;

/**
 * What a class is marked on: a tutorial's programs, or folders of cases. Several threads may share
 * it.
 */
public interface Assessment {
  /**
   * What every submission is asked.
   *
   * @param title as in "tutorial 4"
   * @param columns the parts that each get a mark from 0 to 100
   * @param size the number of programs
   * @param programs says which they are, so that a mark can be repeated
   * @param topics the mistakes that the class's page lists even if nobody made them
   */
  record Outline(
      String title, List<String> columns, int size, String programs, List<String> topics) {}

  Outline outline();

  boolean needsLlvm();

  /**
   * Whether a folder's name says that it is for this assessment, as {@code p4} does for tutorial 4.
   */
  boolean isNamedBy(String folder);

  /**
   * The compiler in a build's folder. If {@code given} has no command, it is what the build made.
   */
  CompilerUnderTest compilerIn(Build build, CompilerUnderTest given) throws IOException;

  /** Tests a compiler. Call it on a thread with a deep stack. */
  Mark mark(CompilerUnderTest compiler) throws IOException;
}
