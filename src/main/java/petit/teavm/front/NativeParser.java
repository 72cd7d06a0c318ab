package petit.teavm.front;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import petit.files.Inputs;
import petit.options.Arguments;
import petit.options.Option;

/**
 * Parses a simple command line, in which every option is known and appears once. For any other it
 * throws {@link FallBackToJvm}, because picocli knows the other forms and has the error messages.
 */
final class NativeParser {
  private NativeParser() {}

  static Arguments parse(List<String> words, List<Option> known) {
    Map<Option, List<String>> options = new HashMap<>();
    List<String> parameters = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (isValue(word)) {
        parameters.add(word);
        continue;
      }
      Option option = find(word, known);
      List<String> values = List.of();
      if (!option.label().isEmpty()) {
        String joined = word.substring(option.toString().length());
        String value =
            joined.isEmpty() ? rest.next() : joined.substring(joined.startsWith("=") ? 1 : 0);
        FallBackToJvm.unless(isValue(value));
        values = List.of(value);
      }
      FallBackToJvm.unless(options.put(option, values) == null);
    }
    return new Arguments(options, parameters);
  }

  /** The option in a word such as {@code -g}, {@code -O2} or {@code --emit=ast}. */
  private static Option find(String word, List<Option> known) {
    for (Option option : known) {
      String beforeValue = option == Option.LEVEL ? option.toString() : option + "=";
      if (word.equals(option.toString())
          || (!option.label().isEmpty() && word.startsWith(beforeValue))) {
        return option;
      }
    }
    throw new FallBackToJvm();
  }

  private static boolean isValue(String word) {
    return word.equals(Inputs.STANDARD) || (!word.isEmpty() && !word.startsWith("-"));
  }
}
