package petit.course.judge;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.course.judge.Problem.Kind;
import petit.course.judge.text.Detail;
import petit.course.work.SanitizerReport;
import petit.process.RunResult;

/**
 * What went wrong in one case. {@link Problem#of} makes one.
 *
 * @param subjects what the problem is about, such as a class of token. They never quote the case.
 * @param quotes pieces of the expected and the actual output, for the headline
 * @param details such as a diff
 * @param ir the module that the compiler printed, which may be empty
 * @param run the run whose output was compared with a golden file, or null
 * @param memory what the sanitizers found in this case, or null
 */
@SuppressWarnings("ArrayRecordComponent") // Faults are compared by symptom(), not by equals().
public record Fault(
    Problem problem,
    List<?> subjects,
    List<String> quotes,
    List<Detail> details,
    byte[] ir,
    @Nullable RunResult run,
    @Nullable SanitizerReport memory) {
  public Kind kind() {
    return problem.kind();
  }

  /** A key that is equal for the cases that fail in the same way. */
  public Object symptom() {
    return List.of(problem, subjects);
  }

  public boolean hasSameSymptom(Fault other) {
    return symptom().equals(other.symptom());
  }

  /** What was seen, in one sentence. This is only for people: no decision depends on the words. */
  public String headline() {
    return problem.words().formatted(Stream.concat(subjects.stream(), quotes.stream()).toArray());
  }

  public Fault quoting(String... pieces) {
    return new Fault(problem, subjects, List.of(pieces), details, ir, run, memory);
  }

  /** This fault with more details. */
  public Fault with(Detail... more) {
    return withDetails(Stream.concat(details.stream(), Stream.of(more)).toList());
  }

  public Fault withDetails(List<Detail> others) {
    return new Fault(problem, subjects, quotes, List.copyOf(others), ir, run, memory);
  }

  public Fault withIr(byte[] module) {
    return new Fault(problem, subjects, quotes, details, module, run, memory);
  }

  public Fault withRun(RunResult compared) {
    return new Fault(problem, subjects, quotes, details, ir, compared, memory);
  }

  public Fault withMemory(SanitizerReport report) {
    return new Fault(problem, subjects, quotes, details, ir, run, report);
  }
}
