package petit.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import petit.compiler.diagnostic.Printable;
import petit.host.Failure;
import picocli.CommandLine.ParseResult;

/** The options and parameters that the user typed. Reading an invalid value ends the command. */
record Arguments(ParseResult parsed) {
  boolean has(String option) {
    return parsed.hasMatchedOption(option);
  }

  String value(String option, String fallback) {
    return parsed.matchedOptionValue(option, fallback);
  }

  /** Each value that the option was given. */
  List<String> values(String option) {
    return has(option) ? parsed.matchedOption(option).originalStringValues() : List.of();
  }

  /** The positional parameter at {@code index}: a string, or a list if there may be many. */
  <T> T parameter(int index, T fallback) {
    return parsed.matchedPositionalValue(index, fallback);
  }

  /** The value of an option that must not be repeated, or the empty string. */
  String singleValue(String option) {
    if (has(option) && parsed.matchedOption(option).originalStringValues().size() > 1) {
      throw Failure.usage(option + " is given more than once; it takes one value");
    }
    return value(option, "");
  }

  /** The value of an option that {@link Usage#choice} described. */
  <E extends Enum<E>> E choice(String option, E[] choices) {
    List<String> words = lowerCaseNames(choices);
    String word = value(option, words.get(0));
    if (!words.contains(word)) {
      throw invalid(option, "one of " + String.join(", ", words), word);
    }
    return choices[words.indexOf(word)];
  }

  /** The value of an option that takes a whole number. */
  long number(String option, long fallback, long min, long max) {
    String word = value(option, Long.toString(fallback));
    try {
      long number = Long.parseLong(word);
      if (min <= number && number <= max) {
        return number;
      }
    } catch (NumberFormatException e) {
      // The message below covers this case too.
    }
    String range = min == Long.MIN_VALUE ? " of up to 64 bits" : " from " + min + " to " + max;
    throw invalid(option, "a whole number" + range, word);
  }

  /** The value of an option that takes a time limit, in seconds. */
  Duration timeLimit(String option, int fallback) {
    return Duration.ofSeconds(number(option, fallback, 1, 3600));
  }

  static Failure invalid(String option, String expected, String actual) {
    return Failure.usage(option + " takes " + expected + "; not " + Printable.quote(actual));
  }

  static List<String> lowerCaseNames(Enum<?>[] choices) {
    List<String> names = new ArrayList<>();
    for (Enum<?> choice : choices) {
      names.add(choice.name().toLowerCase(Locale.ROOT));
    }
    return names;
  }
}
