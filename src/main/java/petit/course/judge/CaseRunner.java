package petit.course.judge;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import petit.process.RunResult;

/**
 * How one kind of case is given to a compiler, and what is expected of it. The {@link Judge} does
 * the rest. Several threads may share it.
 */
public interface CaseRunner<C extends Case> {
  /** Gives the case to the compiler. */
  RunResult run(C test) throws IOException;

  /** What {@link #run} starts, in the words of a report. */
  default String whatRuns(C test) {
    return Problem.THE_COMPILER;
  }

  /** What is wrong with a run that has ended by itself, or null if nothing is. */
  @Nullable Fault check(C test, RunResult run) throws IOException;

  /**
   * The IR in the compiler's output, if that still has to be built and run; or null.
   *
   * @param fault the result of {@link #check}
   */
  @Nullable PrintedModule moduleIn(C test, RunResult run, @Nullable Fault fault) throws IOException;
}
