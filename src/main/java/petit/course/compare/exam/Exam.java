package petit.course.compare.exam;

import java.util.ArrayList;
import java.util.List;
import petit.course.compare.answer.Expectation;

/**
 * The test programs and the expected answer for each. A whole class gets the same exam.
 *
 * @param unsuitable the user's programs that cannot be tried
 */
public record Exam(Tutorial tutorial, List<TestCase> tests, List<Sample> unsuitable) {
  /** The interpreter needs several seconds for this many calls. */
  private static final long CALL_LIMIT = 20_000_000;

  /** A program and its expected answer. */
  public record TestCase(Sample sample, Expectation expected) {
    public boolean isValid() {
      return expected.error() == null;
    }
  }

  /**
   * Uses petitc to find the expected answer for each sample. A built-in sample that does not suit
   * the stage is left out. Call it on a thread with a deep stack.
   */
  public static Exam of(Tutorial tutorial, List<Sample> samples) {
    List<TestCase> tests = new ArrayList<>();
    List<Sample> unsuitable = new ArrayList<>();
    for (Sample sample : samples) {
      TestCase test = TestOracle.testFor(sample, tutorial.stage(), CALL_LIMIT);
      if (test != null) {
        tests.add(test);
      } else if (sample.isFile()) {
        unsuitable.add(sample);
      }
    }
    return new Exam(tutorial, List.copyOf(tests), List.copyOf(unsuitable));
  }

  public Stage stage() {
    return tutorial.stage();
  }

  /** The features that have programs, in order. */
  public List<Feature> features() {
    return tests.stream().map(test -> test.sample().feature()).distinct().toList();
  }

  /** Why the programs in {@link #unsuitable} cannot be tried. */
  public String whyUnsuitable() {
    return stage() == Stage.LLVM
        ? "it runs too long, or prints too much"
        : "it does not suit this stage";
  }
}
