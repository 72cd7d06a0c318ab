package petit.course.judge;

import java.util.List;
import petit.course.judge.text.Detail;
import petit.course.tutorials.answer.FaultKind;
import petit.course.tutorials.answer.Symptom;

/**
 * How the compiler under test went wrong on one program.
 *
 * @param details such as a diff
 * @param ir the module that the compiler printed, or the empty string
 * @param quotes pieces of the expected and the actual output, for the headline
 */
public record Fault(Symptom symptom, List<Detail> details, String ir, List<String> quotes) {
  /** Enough for any of the built-in programs, and little enough to keep for a whole class. */
  private static final int MAX_IR_LENGTH = 1 << 18;

  public Fault(Symptom symptom, Detail... details) {
    this(symptom, List.of(details), "", List.of());
  }

  public Fault quoting(String... pieces) {
    return new Fault(symptom, details, ir, List.of(pieces));
  }

  public FaultKind kind() {
    return symptom.problem().kind();
  }

  public Fault withIr(String module) {
    return new Fault(
        symptom, details, module.substring(0, Math.min(module.length(), MAX_IR_LENGTH)), quotes);
  }

  public Fault withDetails(List<Detail> others) {
    return new Fault(symptom, List.copyOf(others), ir, quotes);
  }

  public boolean hasSameSymptom(Fault other) {
    return symptom.equals(other.symptom);
  }
}
