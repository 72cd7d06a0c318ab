package petit.course.tutorials;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.compiler.source.Source;
import petit.course.tutorials.answer.Rejection;
import petit.course.tutorials.exam.Exam;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.Sample;
import petit.course.tutorials.exam.TestCase;
import petit.course.tutorials.exam.Tutorial;
import petit.course.tutorials.numbered.Tutorials;
import petit.files.Inputs;
import petit.host.Console;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;

/**
 * The options that {@code compare} and {@code grade} share: what to test, and how to mark it.
 *
 * @param tutorial the tutorial that the user asked for, or null
 * @param featureList as typed, since its meaning depends on the tutorial
 * @param weightList as typed, or the empty string
 * @param programs the user's own programs
 */
public record ExamOptions(
    @Nullable Tutorial tutorial,
    String featureList,
    int random,
    long seed,
    String weightList,
    List<String> programs,
    Console console) {
  public static final int RANDOM_PROGRAMS = 21;

  /** {@code paths} are the user's own programs, or folders of them. */
  public static ExamOptions read(Arguments arguments, List<String> paths, Console console) {
    List<String> programs = paths.stream().flatMap(it -> Inputs.programsIn(it).stream()).toList();
    String features = arguments.value(Option.FEATURES, "default");
    features(features, Tutorials.numbered(1)); // A wrong name is wrong in every tutorial.
    return new ExamOptions(
        tutorial(arguments),
        features,
        (int) arguments.number(Option.RANDOM, RANDOM_PROGRAMS, 0, 100_000),
        arguments.number(Option.SEED, 1, Long.MIN_VALUE, Long.MAX_VALUE),
        arguments.singleValue(Option.WEIGHTS),
        programs,
        console);
  }

  /** The tutorial that the user asked for, or null. */
  private static @Nullable Tutorial tutorial(Arguments arguments) {
    return arguments.has(Option.TUTORIAL)
        ? Tutorials.numbered((int) arguments.number(Option.TUTORIAL, 1, 1, 6))
        : null;
  }

  /** The user's programs, and their inputs. */
  public List<String> files() {
    return programs.stream().flatMap(it -> Stream.of(it, sibling(it, ".in"))).toList();
  }

  /** {@code warnings} hears of each program that is invalid, and is not marked as such. */
  public Exam exam(Tutorial chosen, Consumer<String> warnings) {
    List<Sample> samples = Exam.samples(chosen, features(featureList, chosen), random, seed);
    for (String file : programs) {
      samples.add(Sample.ofFile(file, text(file), siblingText(file, ".in")));
    }
    Exam exam = Exam.of(chosen, samples);
    if (exam.tests().isEmpty()) {
      String reasons =
          exam.unsuitable().stream()
              .map(it -> "\n" + it.name() + ": " + exam.whyUnsuitable())
              .collect(joining());
      throw Failure.usage(
          "there is nothing to try; name a file, or a feature that suits the stage" + reasons);
    }
    exam.tests().forEach(it -> warnIfInvalid(it, warnings));
    return weighted(exam);
  }

  /**
   * Without this warning, a typo in a teacher's program would silently turn it into a test that
   * expects an error.
   */
  private void warnIfInvalid(TestCase test, Consumer<String> warnings) {
    String file = test.sample().name();
    if (test.sample().isFile()
        && test.expected() instanceof Rejection rejection
        && !siblingText(file, ".expected").startsWith(Rejection.HEADING)) {
      warnings.accept(
          """
          %s is invalid, so it tests only that the compiler rejects it
            %s
            If that is meant, write `%s` in %s
          """
              .formatted(file, rejection.message(), Rejection.HEADING, sibling(file, ".expected")));
    }
  }

  private static String sibling(String program, String extension) {
    return Inputs.withoutExtension(program) + extension;
  }

  private String siblingText(String program, String extension) {
    String file = sibling(program, extension);
    return new File(file).isFile() ? text(file) : "";
  }

  private String text(String file) {
    Source source = Inputs.read(file, console);
    if (source.tooLarge()) {
      throw Failure.limit(file + " is larger than 64 MiB");
    }
    return source.text();
  }

  private static Set<Feature> features(String list, Tutorial tutorial) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (list.startsWith("+") || list.startsWith("-")) {
      features.addAll(tutorial.syllabus().features());
    }
    for (String word : list.split(" *, *", -1)) {
      String name = word.replaceFirst("^[+-]", "");
      Collection<Feature> selected =
          switch (name) {
            case "default" -> tutorial.syllabus().features();
            case "all" -> Feature.builtIn();
            case "none" -> List.of();
            default -> List.of(find(name, Feature.builtIn(), "there is no feature "));
          };
      if (word.startsWith("-")) {
        features.removeAll(selected);
      } else {
        features.addAll(selected);
      }
    }
    return features;
  }

  public Exam weighted(Exam exam) {
    return exam.withWeights(weights(exam.usualWeights(), "feature that is tried"));
  }

  /** The usual weights, as {@code --weights} changes them. {@code kind} says what a part is. */
  public <T> Map<T, Double> weights(Map<T, Double> usual, String kind) {
    Map<T, Double> weights = new LinkedHashMap<>(usual);
    for (String word : weightList.isEmpty() ? new String[0] : weightList.split(" *, *", -1)) {
      String[] sides = word.split(" *= *", -1);
      if (sides.length != 2 || !sides[1].matches("\\d{1,9}(\\.\\d+)?|\\.\\d+")) {
        throw Arguments.invalid(Option.WEIGHTS, "a list such as calls=2,sizes=0.5", word);
      }
      weights.put(
          find(sides[0], usual.keySet(), "no " + kind + " is called "), Double.valueOf(sides[1]));
    }
    if (weights.values().stream().allMatch(weight -> weight == 0)) {
      throw Failure.usage("--weights leaves nothing that counts");
    }
    return weights;
  }

  private static <T> T find(String word, Collection<T> known, String problem) {
    return known.stream()
        .filter(it -> it.toString().equals(word))
        .findAny()
        .orElseThrow(
            () -> Failure.usage(problem + Printable.quote(word) + "; there are " + names(known)));
  }

  public static String names(Collection<?> parts) {
    return parts.stream().map(Object::toString).collect(joining(", "));
  }
}
