package petit.course.judge;

import java.io.IOException;
import java.util.List;
import petit.course.work.Build;
import petit.course.work.CompilerUnderTest;
import petit.course.work.Goal;

/**
 * A list of cases that a class can be marked on: a tutorial, or folders of golden files. Several
 * threads may share it.
 */
public interface Suite {
  /**
   * What every compiler is asked.
   *
   * @param title as in "tutorial 4"
   * @param assessment the title, and the stage if the cases are all of one
   * @param columns the parts that each get a mark from 0 to 100
   * @param weights one for each column
   * @param earlierColumns those that repeat an earlier tutorial
   * @param size the number of cases
   * @param programs says which they are, so that a mark can be repeated
   * @param topics the mistakes that the class's page lists even if nobody made them
   */
  record Outline(
      String title,
      String assessment,
      List<String> columns,
      List<Double> weights,
      List<String> earlierColumns,
      int size,
      String programs,
      List<String> topics) {}

  /**
   * How one compiler did.
   *
   * @param neverFinished whether it ran out of time on every case
   * @param mistakes the exercises or cases that it got wrong
   * @param reason the main reason for lost marks, in one line
   * @param reportForStudent has nothing of the teacher's own cases
   */
  record Summary(
      Score score,
      boolean neverFinished,
      List<String> mistakes,
      String reason,
      String report,
      String reportForStudent) {}

  Outline outline();

  /** A text that changes whenever the cases, their rules or their weights do. */
  String fingerprint() throws IOException;

  Goal goal();

  /** The teacher's own commands that run some of the cases. */
  List<String> commands();

  boolean needsLlvm();

  /**
   * The compiler in a build's folder. If {@code given} has no command, it is what the build made.
   */
  CompilerUnderTest compilerIn(Build build, CompilerUnderTest given) throws IOException;

  /**
   * Runs every case. Call it on a thread with a deep stack.
   *
   * @param explains whether to spend time on finding the causes of the failures
   */
  Summary mark(CompilerUnderTest compiler, boolean explains) throws IOException;
}
