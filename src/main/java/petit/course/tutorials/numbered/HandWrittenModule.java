package petit.course.tutorials.numbered;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.source.Source;
import petit.course.judge.Fault;
import petit.course.judge.text.Detail;
import petit.course.tutorials.answer.Expectation;
import petit.course.tutorials.answer.ExpectedRun;
import petit.course.tutorials.exam.Cause;
import petit.course.tutorials.exam.Exam;
import petit.course.tutorials.exam.Exercise;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.Sample;
import petit.course.tutorials.exam.Syllabus;
import petit.course.tutorials.exam.TestCase;

/** Exercise 6.1: IR that the student writes by hand. It has to read n, and print n!. */
public final class HandWrittenModule extends GeneratorTutorial {
  private static final Exercise EXERCISE = new Exercise("6.1", "factorial.ll, written by hand");

  private static final String PROGRAM =
      "factorial(integer n) = if n then n * factorial(n - 1) else 1\nmain(integer i) = write(factorial(read(0)))\n";

  private HandWrittenModule() {}

  /** The same task with several inputs. The "compiler" only has to print the module. */
  public static Exam exam() {
    return Exam.of(
        new HandWrittenModule(),
        Stream.of("5", "0", "1", "12")
            .map(
                n ->
                    new Sample(
                        Feature.EFFECTS, "input " + n, "read n, and print n!\n", n + "\n", ""))
            .toList());
  }

  @Override
  protected Sample adapt(Sample sample) {
    return sample;
  }

  /** The exercise does not say what {@code main} returns. */
  @Override
  protected @Nullable Expectation expect(Sample sample, Source source, long callLimit) {
    return super.expect(sample, Source.of("", PROGRAM), callLimit) instanceof ExpectedRun it
        ? new ExpectedRun(it.hasMain(), it.output(), null, it.endsInError(), it.calls())
        : null;
  }

  @Override
  public Syllabus syllabus() {
    return new Syllabus(List.of(Syllabus.topic(Feature.EFFECTS, EXERCISE)));
  }

  @Override
  public Cause diagnose(TestCase smallest, Fault fault) {
    return super.diagnose(smallest, fault).in(EXERCISE);
  }

  @Override
  public List<Detail> moreDetails(TestCase smallest, Fault fault) {
    return List.of();
  }
}
