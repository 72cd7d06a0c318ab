package petit.course.tutorials.exam;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import petit.course.generator.Generator;
import petit.course.judge.Outcome;

/**
 * The programs to try, and what is expected of each. One exam serves a whole class.
 *
 * @param unsuitable the user's programs that cannot be tried
 * @param weights what each feature counts for in the score; a missing one counts for nothing
 */
public record Exam(
    Tutorial tutorial,
    List<TestCase> tests,
    List<Sample> unsuitable,
    Map<Feature, Double> weights) {
  /** Several seconds of the interpreter. */
  private static final long CALL_LIMIT = 20_000_000;

  /** Each feature's fixed programs, and {@code random} random ones divided among the features. */
  public static List<Sample> samples(
      Tutorial tutorial, Set<Feature> features, int random, long seed) {
    List<Feature> ordered =
        Stream.concat(tutorial.syllabus().features().stream(), Feature.builtIn().stream())
            .distinct()
            .filter(features::contains)
            .toList();
    List<Feature> withRandom =
        ordered.stream().filter(it -> !tutorial.randomPrograms(it).isEmpty()).toList();
    List<Sample> samples = new ArrayList<>();
    for (Feature feature : ordered) {
      int number = 0;
      for (String text : tutorial.programs(feature)) {
        samples.add(new Sample(feature, "graded " + ++number, text, "", ""));
      }
      for (Series series :
          feature == Feature.SIZES ? tutorial.largePrograms() : List.<Series>of()) {
        boolean isOptional =
            series.topic() == Feature.COMMENTS || series.topic() == Feature.STRINGS;
        if (!isOptional || features.contains(series.topic())) {
          samples.add(series.at(series.size()));
        }
      }
      for (int i = withRandom.indexOf(feature); i >= 0 && i < random; i += withRandom.size()) {
        String text = Generator.program(seed + i, tutorial.randomPrograms(feature));
        samples.add(new Sample(feature, Sample.RANDOM + (seed + i), text, "", ""));
      }
    }
    return samples;
  }

  /** Asks petitc about each sample. Call it on a deep stack. */
  public static Exam of(Tutorial tutorial, List<Sample> samples) {
    List<TestCase> tests = new ArrayList<>();
    List<Sample> unsuitable = new ArrayList<>();
    for (Sample sample : samples) {
      TestCase test = tutorial.testFor(sample, CALL_LIMIT);
      if (test != null) {
        tests.add(test);
      } else if (sample.isFile()) {
        unsuitable.add(sample);
      }
    }
    Exam exam = new Exam(tutorial, List.copyOf(tests), List.copyOf(unsuitable), Map.of());
    return exam.withWeights(exam.usualWeights());
  }

  /** Each feature weighs 1, but those of an earlier tutorial are together a fifth of the score. */
  public Map<Feature, Double> usualWeights() {
    long earlier = features().stream().filter(tutorial::isEarlier).count();
    long own = features().size() - earlier;
    Map<Feature, Double> usual = new LinkedHashMap<>();
    features()
        .forEach(it -> usual.put(it, own > 0 && tutorial.isEarlier(it) ? own / 4.0 / earlier : 1));
    return usual;
  }

  public Exam withWeights(Map<Feature, Double> others) {
    return new Exam(tutorial, tests, unsuitable, others);
  }

  public double weight(Feature feature) {
    return weights.getOrDefault(feature, 0.0);
  }

  /** The points that a feature is worth. All features together are worth 100. */
  public double worth(Feature feature) {
    return 100 * weight(feature) / weights.values().stream().mapToDouble(it -> it).sum();
  }

  /** The features that have programs, in order. */
  public List<Feature> features() {
    return tests.stream().map(test -> test.sample().feature()).distinct().toList();
  }

  /** Whether the compiler prints LLVM IR, which has to be built and run. */
  public boolean needsLlvm() {
    return tutorial.stage() == OutputStage.LLVM;
  }

  /** Why a program is among the unsuitable ones. */
  public String whyUnsuitable() {
    return needsLlvm() ? "it runs too long, or prints too much" : "it does not suit this stage";
  }

  /** Whether some valid programs were tried, and all of them failed. */
  public static boolean allValidFailed(List<Outcome<TestCase>> outcomes) {
    List<Outcome<TestCase>> valid = outcomes.stream().filter(it -> it.test().isValid()).toList();
    return !valid.isEmpty() && valid.stream().noneMatch(Outcome::passed);
  }
}
