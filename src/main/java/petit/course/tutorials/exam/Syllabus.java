package petit.course.tutorials.exam;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The exercises of a tutorial, and the features that test them. */
public record Syllabus(List<Topic> topics) {
  /**
   * A group of test programs, and the exercise that it tests.
   *
   * @param constructs the constructs that the exercise adds to the language
   */
  public record Topic(Feature feature, Exercise exercise, Set<Construct> constructs) {}

  private static final Exercise SIZES = new Exercise("", "large programs");
  private static final Exercise FILES = new Exercise("", "your own programs");

  /**
   * These topics, and then the large programs. The programs of each topic may use the constructs of
   * the topics before it.
   */
  public static Syllabus of(List<Topic> topics) {
    return new Syllabus(
        Stream.concat(topics.stream(), Stream.of(topic(Feature.SIZES, SIZES))).toList());
  }

  public static Topic topic(Feature feature, Exercise exercise, Construct... constructs) {
    return new Topic(feature, exercise, Set.of(constructs));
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

  /** The last exercise that a program with these constructs needs. */
  public Exercise lastExercise(Constructs constructs) {
    return topics.stream()
        .filter(it -> !Collections.disjoint(it.constructs(), constructs.kinds()))
        .reduce(topics.get(0), (earlier, later) -> later)
        .exercise();
  }

  /**
   * The tutorial's order. A row with no number comes last, unless it is the starting point or
   * stands for several exercises.
   */
  public Comparator<Exercise> order() {
    Exercise start = topics.get(0).exercise();
    return Comparator.comparing(
            (Exercise it) -> it.number().isEmpty() && !it.equals(start) && it.oneOf().isEmpty())
        .thenComparing(Exercise::number);
  }
}
