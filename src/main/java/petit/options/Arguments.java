package petit.options;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.host.Failure;

/**
 * What the user typed. Each command reads it once, into records. An invalid value ends the command.
 *
 * @param options each option that was given, with its values in order
 * @param parameters the words that are not options, such as file names
 */
public record Arguments(Map<Option, List<String>> options, List<String> parameters) {
  public boolean has(Option option) {
    return options.containsKey(option);
  }

  /** The last value that the option was given, or else the fallback. */
  public String value(Option option, String fallback) {
    List<String> values = values(option);
    return values.isEmpty() ? fallback : values.get(values.size() - 1);
  }

  /** The last value that the option was given, or null. */
  public @Nullable String value(Option option) {
    return has(option) ? value(option, "") : null;
  }

  public List<String> values(Option option) {
    return options.getOrDefault(option, List.of());
  }

  /** The parameter at {@code index}, or the empty string. */
  public String parameter(int index) {
    return index < parameters.size() ? parameters.get(index) : "";
  }

  public List<String> parametersOr(String fallback) {
    return parameters.isEmpty() ? List.of(fallback) : parameters;
  }

  /** The value of an option that must not be repeated, or the empty string. */
  public String singleValue(Option option) {
    if (values(option).size() > 1) {
      throw Failure.usage(option + " is given more than once; it takes one value");
    }
    return value(option, "");
  }

  /** The choice that the option names. The first choice is the default. */
  public <E extends Enum<E>> E choice(Option option, E[] choices) {
    List<String> words = lowerCaseNames(choices);
    String word = value(option, words.get(0));
    if (!words.contains(word)) {
      throw invalid(option, "one of " + String.join(", ", words), word);
    }
    return choices[words.indexOf(word)];
  }

  /** The value of an option that takes a whole number. */
  public long number(Option option, long fallback, long min, long max) {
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
  public Duration timeLimit(Option option, int fallback) {
    return Duration.ofSeconds(number(option, fallback, 1, 3600));
  }

  public static Failure invalid(Option option, String expected, String actual) {
    return Failure.usage(option + " takes " + expected + "; not " + Printable.quote(actual));
  }

  public static List<String> lowerCaseNames(Enum<?>[] choices) {
    List<String> names = new ArrayList<>();
    for (Enum<?> choice : choices) {
      names.add(choice.name().toLowerCase(Locale.ROOT));
    }
    return names;
  }
}
