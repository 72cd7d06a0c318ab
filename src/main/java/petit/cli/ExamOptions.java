package petit.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.compiler.source.Source;
import petit.course.compare.Weights;
import petit.course.compare.answer.Rejection;
import petit.course.compare.exam.Exam;
import petit.course.compare.exam.Exam.TestCase;
import petit.course.compare.exam.Feature;
import petit.course.compare.exam.Sample;
import petit.course.compare.exam.Stage;
import petit.course.compare.stage.Stages;
import petit.files.Destination;
import petit.files.Inputs;
import petit.files.OverwriteGuard;
import petit.host.Console;
import petit.host.Failure;

/** The options that {@code compare} and {@code grade} share: what to test, and how to mark it. */
final class ExamOptions {
  private static final int RANDOM_PROGRAMS = 21;

  /** The values of {@code --stage}, each with the last tutorial that prints it. */
  private enum StageName {
    LLVM(6),
    TOKENS(2),
    EVAL(3),
    AST(4),
    SYMBOLS(5);

    final int tutorial;

    StageName(int tutorial) {
      this.tutorial = tutorial;
    }
  }

  private final Arguments arguments;
  private final Console console;

  /** The user's own programs. */
  private final List<String> programs = new ArrayList<>();

  static void describe(Usage usage) {
    usage.option(
        "--tutorial",
        "N",
        "Ask for what this tutorial does, from 1 to 6. Default with --compiler: 6.");
    usage.choice("--stage", "STAGE", StageName.values(), "Or say what it prints");
    String features =
        ("Any of " + names(Feature.builtIn()) + "; or all, or none.")
            + " +NAME and -NAME change the default, which is what the tutorial asks for.";
    usage.option("--features", "LIST", features);
    usage.option("--random", "N", "How many random programs. Default: " + RANDOM_PROGRAMS + ".");
    usage.option("--seed", "S", "The first one's seed. Default: 1.");
    String weights =
        "What features count for in a score, as in calls=2,sizes=0.5. Default: 1 each.";
    usage.option("--weights", "LIST", weights);
  }

  /** {@code paths} are the user's own programs, or folders of them. */
  ExamOptions(Arguments arguments, List<String> paths, Console console) {
    this.arguments = arguments;
    this.console = console;
    paths.forEach(path -> programs.addAll(Inputs.programsIn(path)));
  }

  /** Ends the command at once if an option is wrong, whichever the tutorial will be. */
  void check() {
    samples(Stages.ofTutorial(1), "none");
    features(arguments.value("--features", "default"), Stages.ofTutorial(1));
  }

  /** Ends the command if an output would overwrite a program, its input, or another output. */
  void refuseOverwrites(List<String> otherInputs, String... outputOptions) {
    List<String> inputs = new ArrayList<>(otherInputs);
    programs.forEach(file -> inputs.addAll(List.of(file, sibling(file, ".in"))));
    List<String> named = Stream.of(outputOptions).filter(arguments::has).toList();
    List<String> outputs = named.stream().map(it -> arguments.value(it, "")).toList();
    OverwriteGuard.refuse(inputs, outputs, named);
    outputs.forEach(Destination::requireFolder);
  }

  private List<Sample> samples(Stage stage, String features) {
    return Exam.samples(
        stage,
        features(features, stage),
        (int) arguments.number("--random", RANDOM_PROGRAMS, 0, 100_000),
        arguments.number("--seed", 1, Long.MIN_VALUE, Long.MAX_VALUE));
  }

  Exam exam(Stage stage) {
    List<Sample> samples = samples(stage, arguments.value("--features", "default"));
    for (String file : programs) {
      samples.add(Sample.ofFile(file, text(file), siblingText(file, ".in")));
    }
    Exam exam = Exam.of(stage, samples);
    if (exam.tests().isEmpty()) {
      String reasons =
          exam.unsuitable().stream()
              .map(it -> "\n" + it.name() + ": " + exam.whyUnsuitable())
              .collect(joining());
      throw Failure.usage(
          "there is nothing to try; name a file, or a feature that suits the stage" + reasons);
    }
    exam.tests().forEach(this::warnIfInvalid);
    return exam;
  }

  /**
   * Without this warning, a typo in a teacher's program would silently turn it into a test that
   * expects an error.
   */
  private void warnIfInvalid(TestCase test) {
    String file = test.sample().name();
    if (test.sample().isFile()
        && test.expected() instanceof Rejection rejection
        && !siblingText(file, ".expected").startsWith(Rejection.HEADING)) {
      console.warn(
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

  /** The tutorial that the user asked for, or null. */
  @Nullable Stage stage() {
    Stage named = Stages.ofTutorial(arguments.choice("--stage", StageName.values()).tutorial);
    Stage stage =
        Stages.ofTutorial((int) arguments.number("--tutorial", named.tutorial().number(), 1, 6));
    String product = stage.tutorial().product();
    if (arguments.has("--stage") && !product.equals(named.tutorial().product())) {
      throw Failure.usage(
          "tutorial %s prints %s; leave out --stage or --tutorial"
              .formatted(stage.tutorial().number(), product));
    }
    return arguments.has("--stage") || arguments.has("--tutorial") ? stage : null;
  }

  private static Set<Feature> features(String list, Stage stage) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (list.startsWith("+") || list.startsWith("-")) {
      features.addAll(stage.features());
    }
    for (String word : list.split(" *, *", -1)) {
      String name = word.replaceFirst("^[+-]", "");
      Collection<Feature> selected =
          switch (name) {
            case "default" -> stage.features();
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

  Weights weights(Exam exam) {
    return new Weights(weights(exam.features(), "feature that is tried"));
  }

  /** The weight of each part of a score, in the same order. {@code kind} says what a part is. */
  <T> Map<T, Double> weights(List<T> parts, String kind) {
    Map<T, Double> weights = new LinkedHashMap<>();
    parts.forEach(part -> weights.put(part, 1.0));
    String list = arguments.singleValue("--weights");
    for (String word : list.isEmpty() ? new String[0] : list.split(" *, *", -1)) {
      String[] sides = word.split(" *= *", -1);
      if (sides.length != 2 || !sides[1].matches("\\d{1,9}(\\.\\d+)?|\\.\\d+")) {
        throw Arguments.invalid("--weights", "a list such as calls=2,sizes=0.5", word);
      }
      weights.put(find(sides[0], parts, "no " + kind + " is called "), Double.valueOf(sides[1]));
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

  private static String names(Collection<?> parts) {
    return parts.stream().map(Object::toString).collect(joining(", "));
  }
}
