package petit.course.tutorials.exam;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.source.Source;
import petit.course.generator.GeneratorOption;
import petit.course.tutorials.answer.CompilerHabits;
import petit.course.tutorials.answer.Expectation;

/** What one of the course's tutorials asks for: its test programs, and their right answers. */
public abstract class Tutorial implements Blame {
  private final int number;
  private final String title;
  private final OutputStage stage;
  private final Syllabus syllabus;

  protected Tutorial(int number, String title, OutputStage stage, Syllabus syllabus) {
    this.number = number;
    this.title = title;
    this.stage = stage;
    this.syllabus = syllabus;
  }

  public int number() {
    return number;
  }

  public String title() {
    return title;
  }

  public OutputStage stage() {
    return stage;
  }

  @Override
  public Syllabus syllabus() {
    return syllabus;
  }

  /** Whether a feature belongs to an exercise of an earlier tutorial. */
  public boolean isEarlier(Feature feature) {
    String exercise = syllabus.exercise(feature).number();
    return !exercise.isEmpty() && !exercise.startsWith(number + ".");
  }

  /** The programs of a feature that are the same in every run. */
  protected List<String> programs(Feature feature) {
    return FixedPrograms.of(stage, feature);
  }

  /** What the feature's random programs are made of. It has none if the set is empty. */
  protected abstract Set<GeneratorOption> randomPrograms(Feature feature);

  /** The programs of the feature {@code sizes}. */
  public abstract List<Series> largePrograms();

  /** Fits a program to this stage. */
  protected Sample adapt(Sample sample) {
    return sample;
  }

  /**
   * Asks petitc what a right answer is. Call it on a deep stack.
   *
   * @return null if the tutorial does not settle the answer, or the program runs past the limit
   */
  protected abstract @Nullable Expectation expect(Sample sample, Source source, long callLimit);

  public final @Nullable TestCase testFor(Sample original, long callLimit) {
    Sample sample = adapt(original);
    Expectation expected = expect(sample, Source.of(sample.name(), sample.text()), callLimit);
    // A wrong program stays wrong in the course, even if someone has extended petitc to accept it.
    return expected == null || (expected.error() == null && sample.feature() == Feature.ERRORS)
        ? null
        : new TestCase(sample, expected);
  }

  /** Adds the habits that only this stage has to know of. */
  public CompilerHabits learn(CompilerHabits habits, Probe compiler) throws IOException {
    return habits;
  }

  /** Whether a compiler seems to be a solution to this tutorial. */
  public abstract boolean isSolvedBy(Probe compiler) throws IOException;
}
