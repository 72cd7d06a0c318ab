package petit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import petit.compare.Comparison;
import petit.compare.Feature;
import petit.compare.JunitReport;
import petit.compare.Results;
import petit.compare.Sample;
import petit.compare.Stage;
import petit.compare.TextReport;
import petit.diagnostic.Printable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code petitc compare --compiler COMMAND}: tests another Petit compiler. */
final class CompareCommand implements Command {
  private static final int RANDOM_PROGRAMS = 21;
  private static final int SECONDS = 3;
  private static final String CLEAR_LINE = "\r\u001B[K";

  @Override
  public String name() {
    return "compare";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage().description("Test another Petit compiler, and shrink what it gets wrong.");
    spec.addPositional(
        Options.parameters(
            "PATH",
            "A program of your own to try too, or a folder of them. The input of a.pt is a.in."));
    spec.addOption(
        Options.value(
                "--compiler",
                "COMMAND",
                "A shell command that reads a program on standard input. It runs with your rights.")
            .required(true)
            .build());
    spec.addOption(Options.choice("--stage", "STAGE", Stage.values(), "What it prints"));
    spec.addOption(
        Options.value(
                "--features",
                "LIST",
                "Any of "
                    + names()
                    + "; or all, or none. +NAME and -NAME change the default, which is what the tutorials ask for.")
            .build());
    spec.addOption(
        Options.value(
                "--random", "N", "How many random programs. Default: " + RANDOM_PROGRAMS + ".")
            .build());
    spec.addOption(Options.value("--seed", "S", "The first one's seed. Default: 1.").build());
    spec.addOption(
        Options.value("--timeout", "SECONDS", "The limit for each run. Default: " + SECONDS + ".")
            .build());
    spec.addOption(Options.value("--junit", "FILE", "Also write a report in JUnit's XML.").build());
    Options.examples(
        spec,
        "  petitc compare --compiler ./petit",
        "  petitc compare --compiler './petit -t' --stage ast",
        "  petitc compare --compiler ./petit --features +doubles my-tests");
  }

  @Override
  public int execute(ParseResult arguments, Console console) {
    String compiler = arguments.matchedOptionValue("--compiler", "");
    if (compiler.isBlank()) {
      throw Failure.usage("--compiler needs a command, such as ./petit");
    }
    Stage stage = Options.chosen(arguments, "--stage", Stage.values());
    Duration limit = Duration.ofSeconds(Options.number(arguments, "--timeout", SECONDS, 1, 3600));
    List<Sample> samples = samples(arguments, stage, console);
    Results results = compare(new Comparison.Settings(compiler, stage, limit), samples, console);
    if (results.isEmpty()) {
      throw Failure.usage(
          "there is nothing to try; name a file, or a feature that suits the stage");
    }
    try {
      console.print(TextReport.of(results));
    } catch (Failure failure) {
      if (failure.status() != Status.OK) { // A closed pipe must not turn a failure into a pass.
        throw failure;
      }
    }
    if (arguments.hasMatchedOption("--junit")) {
      new Destination(arguments.matchedOptionValue("--junit", ""), console)
          .write(out -> out.write(JunitReport.of(results).getBytes(UTF_8)));
    }
    return results.allPassed() ? Status.OK : Status.ERRORS;
  }

  private static Results compare(
      Comparison.Settings settings, List<Sample> samples, Console console) {
    Consumer<String> progress =
        line -> console.printError(console.errorIsTerminal() ? CLEAR_LINE + line : "");
    try {
      return Comparison.run(settings, samples, console.environment(), progress);
    } catch (IOException e) {
      throw Failure.of("cannot compare", e);
    } finally {
      progress.accept("");
    }
  }

  private static List<Sample> samples(ParseResult arguments, Stage stage, Console console) {
    List<Sample> samples =
        Sample.builtIn(
            features(arguments.matchedOptionValue("--features", "default"), stage),
            (int) Options.number(arguments, "--random", RANDOM_PROGRAMS, 0, 100_000),
            Options.number(arguments, "--seed", 1, Long.MIN_VALUE, Long.MAX_VALUE));
    for (String path : arguments.matchedPositionalValue(0, List.<String>of())) {
      for (String file : Inputs.programsIn(path)) {
        if (arguments.hasMatchedOption("--junit")) {
          Destination.refuseClashes(
              List.of(file), List.of(arguments.matchedOptionValue("--junit", "")));
        }
        String input = Inputs.withoutExtension(file) + ".in";
        samples.add(
            Sample.ofFile(
                Inputs.read(file, console),
                new File(input).isFile() ? Inputs.read(input, console).text() : ""));
      }
    }
    return samples;
  }

  private static Set<Feature> features(String list, Stage stage) {
    boolean changesDefault = list.startsWith("+") || list.startsWith("-");
    Set<Feature> features =
        changesDefault ? Feature.defaults(stage) : EnumSet.noneOf(Feature.class);
    for (String word : list.split(" *, *", -1)) {
      Set<Feature> named = named(word.replaceFirst("^[+-]", ""), stage);
      if (word.startsWith("-")) {
        features.removeAll(named);
      } else {
        features.addAll(named);
      }
    }
    return features;
  }

  private static Set<Feature> named(String word, Stage stage) {
    for (Feature feature : Feature.values()) {
      if (feature.toString().equals(word)) {
        return EnumSet.of(feature);
      }
    }
    return switch (word) {
      case "default" -> Feature.defaults(stage);
      case "all" -> EnumSet.allOf(Feature.class);
      case "none" -> Set.of();
      default ->
          throw Failure.usage(
              "there is no feature " + Printable.quote(word) + "; there are " + names());
    };
  }

  private static String names() {
    return Stream.of(Feature.values()).map(Feature::toString).collect(joining(", "));
  }
}
