package petit.course.compare.answer;

import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.ErrorCode;

/**
 * What the tutorials demand of the answer to one program. It is less than what petitc prints: each
 * kind leaves open whatever the course's text does.
 */
public sealed interface Expectation
    permits TokenListing, ExpectedValues, ExpectedTree, Behaviour, Rejection {
  /** One right answer, for people to read. */
  String example();

  /** What is wrong with the program, or null if it is valid. */
  default @Nullable ErrorCode error() {
    return null;
  }

  /** What is wrong with the reply, or null if nothing is. */
  @Nullable Fault check(CompilerOutput actual);
}
