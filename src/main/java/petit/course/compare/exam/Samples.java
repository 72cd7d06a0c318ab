package petit.course.compare.exam;

import static petit.course.generator.GeneratorOption.*;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import petit.compiler.text.Resources;
import petit.course.generator.Generator;
import petit.course.generator.GeneratorOption;

/**
 * The built-in test programs.
 *
 * <p>A feature's focused programs go from easy to hard, so reports call them "graded". They are in
 * {@code resources/petit/compare/STAGE/FEATURE.txt}. If that file does not exist, we use the one in
 * {@code llvm}, whose complete programs suit most stages. Blank lines separate the programs. {@code
 * ␊}, {@code ␍} and {@code ␉} stand for LF, CR and tab. A final {@code ␄} means that the program
 * does not end with a newline.
 */
public final class Samples {
  private static final String INPUT = "6 -4 12 0 7 100 -25 3\n";

  private Samples() {}

  /**
   * Each feature's focused programs, plus {@code random} random ones divided among the features.
   */
  public static List<Sample> of(Tutorial tutorial, Set<Feature> features, int random, long seed) {
    Stage stage = tutorial.stage();
    List<Feature> ordered =
        Stream.concat(tutorial.features().stream(), Feature.builtIn().stream())
            .distinct()
            .filter(features::contains)
            .toList();
    List<Feature> withRandom =
        ordered.stream().filter(it -> !generatorOptions(stage, it).isEmpty()).toList();
    List<Sample> samples = new ArrayList<>();
    for (Feature feature : ordered) {
      samples.addAll(
          feature == Feature.SIZES ? Sizes.samples(stage, features) : focused(stage, feature));
      for (int i = withRandom.indexOf(feature); i >= 0 && i < random; i += withRandom.size()) {
        String text = Generator.program(seed + i, generatorOptions(stage, feature));
        samples.add(sample(stage, feature, Sample.RANDOM + (seed + i), text, ""));
      }
    }
    return samples;
  }

  /** Two simple valid programs, which show what extra text a compiler always prints. */
  public static List<String> baselinePrograms(Stage stage) {
    return switch (stage) {
      case TOKENS -> List.of("1\n", "f(integer n) = n\n");
      case EVAL -> List.of("1\n", "2 + 3\n");
      case AST, LLVM -> List.of("main(integer i) = 0\n", "f(integer a, integer b) = 1\n");
      case SYMBOLS ->
          List.of("main(integer i) = 0\n", "f(integer a, double b) = 1\ng(double c) = 2.5\n");
    };
  }

  private static List<Sample> focused(Stage stage, Feature feature) {
    List<Sample> samples = new ArrayList<>();
    if (stage == Stage.SYMBOLS) {
      for (ExpressionContexts.Context nested : ExpressionContexts.of(feature)) {
        samples.add(sample(stage, feature, nextName(samples), nested.text(), nested.place()));
      }
    }
    String own = "compare/" + stage.name().toLowerCase(Locale.ROOT) + "/" + feature + ".txt";
    String file = Resources.exists(own) ? own : "compare/llvm/" + feature + ".txt";
    if (Resources.exists(file)) {
      for (String written : Resources.text(file).stripTrailing().split("\n\n", -1)) {
        String text = (written + "\n").replace("␄\n", "").replace('␊', '\n').replace('␍', '\r');
        samples.add(sample(stage, feature, nextName(samples), text.replace('␉', '\t'), ""));
      }
    }
    return samples;
  }

  private static String nextName(List<Sample> before) {
    return "graded " + (before.size() + 1);
  }

  /**
   * Tutorial 5 has no built-ins, so for it {@code write(x)} and {@code read(x)} become {@code (x)}.
   */
  private static Sample sample(
      Stage stage, Feature feature, String name, String text, String theme) {
    boolean lacksBuiltins = stage == Stage.SYMBOLS && feature != Feature.RULES;
    String given = lacksBuiltins ? text.replaceAll("\\b(?:write|read)\\(", "(") : text;
    return new Sample(feature, name, given, stage == Stage.LLVM ? INPUT : "", theme);
  }

  /** The options for the feature's random programs. An empty set means that it has none. */
  private static Set<GeneratorOption> generatorOptions(Stage stage, Feature feature) {
    return switch (stage) {
      case TOKENS -> feature == Feature.PUNCTUATION ? basicsAnd(EFFECTS) : Set.of();
      case EVAL ->
          switch (feature) {
            case ARITHMETIC -> Set.of(ARITHMETIC);
            case IF -> Set.of(ARITHMETIC, CONDITIONALS);
            default -> Set.of();
          };
      case AST ->
          feature == Feature.FUNCTIONS ? basicsAnd(EFFECTS) : optionalFeatureOptions(feature);
      case SYMBOLS ->
          feature == Feature.TYPES || feature == Feature.DOUBLES
              ? Set.of(PARAMETERS, ARITHMETIC, DOUBLES)
              : Set.of();
      case LLVM ->
          switch (feature) {
            case PARAMETERS -> Set.of(PARAMETERS);
            case ARITHMETIC -> Set.of(PARAMETERS, ARITHMETIC, LARGE_NUMBERS);
            case CALLS -> Set.of(PARAMETERS, ARITHMETIC, LARGE_NUMBERS, CALLS);
            case IF -> Set.of(PARAMETERS, ARITHMETIC, LARGE_NUMBERS, CALLS, CONDITIONALS);
            case RECURSION -> basicsAnd(RECURSION);
            case EFFECTS -> basicsAnd(EFFECTS);
            default -> optionalFeatureOptions(feature);
          };
    };
  }

  private static Set<GeneratorOption> optionalFeatureOptions(Feature feature) {
    return switch (feature) {
      case SCOPES -> basicsAnd(EFFECTS, SHARED_NAMES);
      case DOUBLES -> basicsAnd(EFFECTS, DOUBLES);
      case MEMORY -> basicsAnd(EFFECTS, MEMORY);
      case NAMES -> basicsAnd(EFFECTS, CLASHING_NAMES);
      case TAIL_CALLS -> basicsAnd(EFFECTS, DEEP_TAIL_CALLS);
      case RULES -> basicsAnd(EFFECTS, UNSPECIFIED_BEHAVIOUR);
      default -> Set.of();
    };
  }

  private static Set<GeneratorOption> basicsAnd(GeneratorOption... more) {
    Set<GeneratorOption> all =
        EnumSet.of(PARAMETERS, ARITHMETIC, LARGE_NUMBERS, CALLS, CONDITIONALS, RECURSION);
    all.addAll(List.of(more));
    return all;
  }
}
