package petit.course.grade;

import java.io.IOException;
import java.util.List;
import petit.course.build.Build;
import petit.course.run.CompilerUnderTest;

/**
 * What a class is marked on: a tutorial's programs, or folders of cases. Several threads may share
 * it.
 */
public interface Assessment {
  /** As in "tutorial 4". */
  String title();

  /** The parts that each get a mark from 0 to 100. */
  List<String> columns();

  /** The number of programs that each compiler gets. */
  int size();

  /** Says which programs each compiler gets, so that a mark can be repeated. */
  String programs();

  /** The mistakes that the class's page lists even if nobody made them. */
  List<String> topics();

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
