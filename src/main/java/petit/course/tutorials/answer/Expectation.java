package petit.course.tutorials.answer;

import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.ErrorCode;
import petit.course.judge.Fault;

/**
 * What the tutorials require a compiler to print for one program. It need not be exactly what
 * petitc prints: where the course's text leaves a choice, every choice is accepted.
 */
public sealed interface Expectation
    permits TokenListing, ExpectedValues, ExpectedTree, ExpectedRun, Rejection {
  /** One right answer, for people to read. */
  String example();

  /** What is wrong with the program, or null if it is valid. */
  default @Nullable ErrorCode error() {
    return null;
  }

  /** What is wrong with the compiler's output, or null if nothing is. */
  @Nullable Fault check(CompilerOutput actual);
}
