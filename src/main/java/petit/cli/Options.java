package petit.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import petit.compiler.diagnostic.Printable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Short ways to describe options to picocli, and to read their values. */
final class Options {
  private Options() {}

  static OptionSpec.Builder flag(String description, String... names) {
    return OptionSpec.builder(names).type(boolean.class).description(description);
  }

  static OptionSpec.Builder value(String name, String label, String description) {
    return OptionSpec.builder(name).type(String.class).paramLabel(label).description(description);
  }

  /** An option whose value is one of {@code choices}, in lower case. The first is the default. */
  static OptionSpec choice(String name, String label, Enum<?>[] choices, String description) {
    List<String> words = words(choices);
    String listed =
        description + ": " + String.join(", ", words) + ". Default: " + words.get(0) + ".";
    return value(name, label, listed).completionCandidates(words).build();
  }

  /** The value of an option that {@link #choice} described. */
  static <E extends Enum<E>> E chosen(ParseResult arguments, String name, E[] choices) {
    List<String> words = words(choices);
    String word = arguments.matchedOptionValue(name, words.get(0));
    if (!words.contains(word)) {
      throw Failure.usage(
          name + " takes one of " + String.join(", ", words) + "; not " + Printable.quote(word));
    }
    return choices[words.indexOf(word)];
  }

  /** The value of an option that it would be a mistake to repeat, or the empty string. */
  static String once(ParseResult arguments, String name) {
    if (arguments.hasMatchedOption(name)
        && arguments.matchedOption(name).originalStringValues().size() > 1) {
      throw Failure.usage(name + " is given more than once; it takes one value");
    }
    return arguments.matchedOptionValue(name, "");
  }

  /** The value of an option that takes a whole number. */
  static long number(ParseResult arguments, String name, long fallback, long min, long max) {
    String word = arguments.matchedOptionValue(name, Long.toString(fallback));
    try {
      long number = Long.parseLong(word);
      if (min <= number && number <= max) {
        return number;
      }
    } catch (NumberFormatException e) {
      // The message below serves for this too.
    }
    String range = min == Long.MIN_VALUE ? " of up to 64 bits" : " from " + min + " to " + max;
    throw Failure.usage(name + " takes a whole number" + range + "; not " + Printable.quote(word));
  }

  private static List<String> words(Enum<?>[] choices) {
    List<String> words = new ArrayList<>();
    for (Enum<?> choice : choices) {
      words.add(choice.name().toLowerCase(Locale.ROOT));
    }
    return words;
  }

  /** The parameter at {@code index}. */
  static PositionalParamSpec parameter(
      int index, String label, boolean required, String description) {
    return PositionalParamSpec.builder()
        .index(Integer.toString(index))
        .arity(required ? "1" : "0..1")
        .required(required)
        .type(String.class)
        .paramLabel(label)
        .description(description)
        .build();
  }

  /** Any number of parameters, whose value is a list of strings. */
  static PositionalParamSpec parameters(String label, String description) {
    return PositionalParamSpec.builder()
        .arity("0..*")
        .type(List.class)
        .auxiliaryTypes(String.class)
        .paramLabel(label)
        .description(description)
        .build();
  }

  /** Ends the help with examples. */
  static void examples(CommandSpec spec, String... lines) {
    spec.usageMessage().footerHeading("%nExamples:%n").footer(lines);
  }
}
