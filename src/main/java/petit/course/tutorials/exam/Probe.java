package petit.course.tutorials.exam;

import java.io.IOException;
import petit.course.tutorials.answer.CompilerOutput;

/** Gives a text to the compiler under test, to learn what kind of compiler it is. */
public interface Probe {
  /** The plainest program. */
  String PLAIN = "main(integer i) = 10\n";

  CompilerOutput answerTo(String text) throws IOException;
}
