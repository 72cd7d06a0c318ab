package petit.course.judge;

import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;
import petit.process.RunResult;

/**
 * The IR that a compiler has printed for a case, and how to try it.
 *
 * @param isPetit whether it is linked with {@code io.c}
 * @param mayBeMerged whether it may be built together with other modules
 * @param program how to run it, or null if it only has to be valid
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record PrintedModule(
    Case test, byte[] ir, boolean isPetit, boolean mayBeMerged, @Nullable ProgramRun program) {
  /**
   * A run of the compiled program.
   *
   * @param arguments quoted for the shell
   * @param check says what is wrong with a run that has ended by itself, or returns null
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record ProgramRun(
      String arguments,
      byte[] input,
      long stackBytes,
      IOFunction<RunResult, @Nullable Fault> check) {}
}
