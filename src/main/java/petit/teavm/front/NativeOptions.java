package petit.teavm.front;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.llvm.EmitOptions.Linking;
import petit.compiler.optimizer.Pass;
import petit.driver.OutputKind;
import petit.driver.WarningMode;
import petit.view.ErrorFormat;

/**
 * Parses a simple command line: every option is known, appears once and conflicts with no other.
 * For any other command line it throws {@link FallBackToJvm}, because picocli has the error
 * messages.
 */
final class NativeOptions {
  static final String STANDARD_STREAM = "-";

  private static final List<String> FLAGS =
      List.of("--check", "--unchecked", "-g", "-w", "-Werror");
  private static final List<String> WITH_VALUE =
      List.of("-o", "--out-dir", "--emit", "--runtime", "--error-format", "--color");
  private static final Map<String, String> SHORT =
      Map.of("-l", "tokens", "-t", "ast", "-s", "symbols");

  final List<String> inputs = new ArrayList<>();
  private final Map<String, String> options = new HashMap<>();

  NativeOptions(List<String> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      String word = arguments.get(i);
      int equals = word.indexOf('=');
      if (isValue(word)) {
        // A first word that does not look like a path could be a subcommand.
        boolean isPath = word.equals(STANDARD_STREAM) || word.contains(".") || word.contains("/");
        FallBackToJvm.unless(i > 0 || isPath);
        inputs.add(word);
      } else if (FLAGS.contains(word)) {
        put(word, "on");
      } else if (SHORT.containsKey(word)) {
        put("--emit", SHORT.getOrDefault(word, ""));
      } else if (word.startsWith("-O")) {
        put("-O", word.substring(2));
      } else if (WITH_VALUE.contains(word) && i + 1 < arguments.size()) {
        put(word, arguments.get(++i));
      } else {
        FallBackToJvm.unless(equals > 2 && WITH_VALUE.contains(word.substring(0, equals)));
        put(word.substring(0, equals), word.substring(equals + 1));
      }
    }
    if (inputs.isEmpty()) {
      inputs.add(STANDARD_STREAM);
    }
    int places = (has("-o") ? 1 : 0) + (has("--out-dir") ? 1 : 0) + (has("--check") ? 1 : 0);
    FallBackToJvm.unless(places <= 1 && !(has("--check") && has("--emit")));
    FallBackToJvm.unless(inputs.size() == 1 || has("--out-dir") || has("--check"));
    FallBackToJvm.unless(
        !inputs.contains(STANDARD_STREAM) || (inputs.size() == 1 && !has("--out-dir")));
  }

  private static boolean isValue(String word) {
    return word.equals(STANDARD_STREAM) || (!word.isEmpty() && !word.startsWith("-"));
  }

  private void put(String option, String value) {
    FallBackToJvm.unless(isValue(value) && options.put(option, value) == null);
  }

  private boolean has(String option) {
    return options.containsKey(option);
  }

  /** The index of the option's value among the words. The first is the default. */
  private int choice(String option, List<String> words) {
    int index = words.indexOf(options.getOrDefault(option, words.get(0)));
    FallBackToJvm.unless(index >= 0);
    return index;
  }

  private <E extends Enum<E>> E choice(String option, E[] choices) {
    List<String> words = new ArrayList<>();
    for (E it : choices) {
      words.add(it.name().toLowerCase(Locale.ROOT));
    }
    return choices[choice(option, words)];
  }

  OutputKind emit() {
    return choice("--emit", OutputKind.values());
  }

  List<Pass> passes() {
    return Pass.at(choice("-O", List.of("0", "1", "2", "3")), has("-g"));
  }

  EmitOptions emitOptions() {
    return new EmitOptions(
        choice("--runtime", new Linking[] {Linking.EMBEDDED, Linking.EXTERN}),
        has("-g"),
        has("--unchecked"));
  }

  WarningMode warnings() {
    return has("-w") ? WarningMode.HIDE : has("-Werror") ? WarningMode.AS_ERRORS : WarningMode.SHOW;
  }

  ErrorFormat format() {
    return choice("--error-format", ErrorFormat.values());
  }

  boolean color(boolean onTerminal) {
    return List.of(onTerminal, true, false)
        .get(choice("--color", List.of("auto", "always", "never")));
  }

  /** The folder of {@code --out-dir}, or the empty string. */
  String folder() {
    return options.getOrDefault("--out-dir", "");
  }

  /** The output file for an input, or the empty string with {@code --check}. */
  String output(String input) {
    if (has("--out-dir")) {
      return folder() + "/" + emit().fileFor(input.substring(input.lastIndexOf('/') + 1));
    }
    return has("--check") ? "" : options.getOrDefault("-o", STANDARD_STREAM);
  }
}
