package petit.course.tutorials.exam;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Severity;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.source.Source;
import petit.compiler.text.Resources;
import petit.course.generator.GeneratorOption;
import petit.course.judge.Fault;
import petit.course.judge.text.Detail;
import petit.course.tutorials.answer.CompilerHabits;
import petit.course.tutorials.answer.ErrorLocation;
import petit.course.tutorials.answer.Expectation;
import petit.course.tutorials.answer.Rejection;
import petit.course.tutorials.exam.Exam.TestCase;

/**
 * What one of the course's tutorials asks for. The judge, the shrinker and the reports know a
 * tutorial only through this class.
 */
public abstract class Tutorial {
  /**
   * A group of test programs, and the exercise that it tests.
   *
   * @param constructs the constructs that the exercise adds to the language
   */
  public record Topic(Feature feature, Exercise exercise, Set<Construct> constructs) {}

  private static final Exercise SIZES = new Exercise("", "large programs");
  private static final Exercise FILES = new Exercise("", "your own programs");

  private final int number;
  private final String title;
  private final Product product;
  private final List<Topic> topics;

  /** The programs of each topic may use the constructs of the topics before it. */
  protected Tutorial(int number, String title, Product product, List<Topic> topics) {
    this.number = number;
    this.title = title;
    this.product = product;
    this.topics = Stream.concat(topics.stream(), Stream.of(topic(Feature.SIZES, SIZES))).toList();
  }

  protected static Topic topic(Feature feature, Exercise exercise, Construct... constructs) {
    return new Topic(feature, exercise, Set.of(constructs));
  }

  public int number() {
    return number;
  }

  public String title() {
    return title;
  }

  public Product product() {
    return product;
  }

  /** The features that the tutorial asks for. */
  public List<Feature> features() {
    return topics.stream().map(Topic::feature).toList();
  }

  public Exercise exercise(Feature feature) {
    return topics.stream()
        .filter(it -> it.feature() == feature)
        .map(Topic::exercise)
        .findAny()
        .orElse(
            feature == Feature.FILES
                ? FILES
                : new Exercise("", feature + ", which the tutorial does not ask for"));
  }

  /** The row of the checklist in which a program counts. */
  public Exercise exercise(Sample sample) {
    return exercise(sample.feature());
  }

  /** The tutorial's order. Of the rows with no number, only the starting point comes first. */
  public Comparator<Exercise> order() {
    Exercise start = topics.get(0).exercise();
    return Comparator.comparing((Exercise it) -> it.number().isEmpty() && !it.equals(start))
        .thenComparing(Exercise::number);
  }

  /**
   * What the last line of a report says.
   *
   * @param checked as in "tutorial 4"
   * @param unchecked what a student might think is checked, though it is not
   * @param next what to do once every program passes
   */
  public record Coverage(String checked, String unchecked, String next) {}

  public Coverage coverage() {
    return new Coverage("tutorial " + number, "the other tutorials", "tutorial " + (number + 1));
  }

  // The programs.

  /**
   * The fixed programs of a feature. In their file, a blank line separates two. {@code ␊}, {@code
   * ␍} and {@code ␉} stand for LF, CR and tab, and a last {@code ␄} for a missing line end. A
   * feature with no file of its own uses the file of tutorial 6.
   */
  protected List<String> programs(Feature feature) {
    String own = "compare/" + product.name().toLowerCase(Locale.ROOT) + "/" + feature + ".txt";
    String file = Resources.exists(own) ? own : "compare/llvm/" + feature + ".txt";
    return !Resources.exists(file)
        ? List.of()
        : Stream.of(Resources.text(file).stripTrailing().split("\n\n", -1))
            .map(it -> (it + "\n").replace("␄\n", ""))
            .map(it -> it.replace('␊', '\n').replace('␍', '\r').replace('␉', '\t'))
            .toList();
  }

  /** What the feature's random programs are made of. It has none if the set is empty. */
  protected abstract Set<GeneratorOption> randomPrograms(Feature feature);

  /** The programs of the feature {@code sizes}. */
  public abstract List<Series> largePrograms();

  /** Fits a program to this stage. */
  protected Sample adapt(Sample sample) {
    return sample;
  }

  // The answers.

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

  /**
   * Expects the compiler to report the first of petitc's errors, at one of the places if there are
   * any.
   */
  protected final Rejection rejection(
      StageResult<?> ours, Source source, List<ErrorLocation> places) {
    return Rejection.of(errors(ours).get(0), source, places, product::isResult);
  }

  protected static List<Diagnostic> errors(StageResult<?> result) {
    return result.diagnostics().stream()
        .filter(it -> it.severity() == Severity.ERROR)
        .map(Diagnostic::unmoved)
        .toList();
  }

  /** Adds the habits that only this stage has to know of. */
  public CompilerHabits learn(CompilerHabits habits, Probe compiler) throws IOException {
    return habits;
  }

  /** Whether a compiler seems to be a solution to this tutorial. */
  public abstract boolean isSolvedBy(Probe compiler) throws IOException;

  // The failures.

  public Constructs constructs(TestCase test) {
    Constructs found = Constructs.in(test.sample().text());
    found.addIf(!test.isValid(), Construct.ERROR);
    return found;
  }

  /** A program that is as small as it can be points at the last exercise that it needs. */
  public Diagnosis diagnose(TestCase smallest, Fault fault) {
    Constructs constructs = constructs(smallest);
    return new Diagnosis(lastExercise(constructs), fault.symptom(), constructs);
  }

  /** What else helps with a failure, such as a second computation that gives the wrong answer. */
  public List<Detail> moreDetails(TestCase smallest, Fault fault) {
    return List.of();
  }

  protected final Exercise lastExercise(Constructs constructs) {
    return topics.stream()
        .filter(it -> !Collections.disjoint(it.constructs(), constructs.kinds()))
        .reduce(topics.get(0), (earlier, later) -> later)
        .exercise();
  }
}
