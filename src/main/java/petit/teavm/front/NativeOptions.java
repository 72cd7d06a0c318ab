package petit.teavm.front;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.llvm.EmitOptions.Linking;
import petit.compiler.optimizer.Pass;
import petit.view.ErrorFormat;
import petit.view.OutputKind;
import petit.view.WarningMode;

/**
 * A command line of the plain kind: options that are known, each given once, that do not clash. For
 * any other this throws {@link FallBackToJvm}, since only picocli knows what to say of it.
 */
final class NativeOptions {
  static final String STANDARD = "-";

  private static final List<String> FLAGS = List.of("--check", "-g", "-w", "-Werror");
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
        FallBackToJvm.unless(
            i > 0
                || word.equals(STANDARD)
                || word.contains(".")
                || word.contains("/")); // Or a command.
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
      inputs.add(STANDARD);
    }
    int places = (has("-o") ? 1 : 0) + (has("--out-dir") ? 1 : 0) + (has("--check") ? 1 : 0);
    FallBackToJvm.unless(places <= 1 && !(has("--check") && has("--emit")));
    FallBackToJvm.unless(inputs.size() == 1 || has("--out-dir") || has("--check"));
    FallBackToJvm.unless(!inputs.contains(STANDARD) || (inputs.size() == 1 && !has("--out-dir")));
  }

  private static boolean isValue(String word) {
    return word.equals(STANDARD) || (!word.isEmpty() && !word.startsWith("-"));
  }

  private void put(String option, String value) {
    FallBackToJvm.unless(isValue(value) && options.put(option, value) == null);
  }

  private boolean has(String option) {
    return options.containsKey(option);
  }

  /** The index of the option's value among the words. The first is the default. */
  private int chosen(String option, List<String> words) {
    int index = words.indexOf(options.getOrDefault(option, words.get(0)));
    FallBackToJvm.unless(index >= 0);
    return index;
  }

  private <E extends Enum<E>> E chosen(String option, E[] choices) {
    List<String> words = new ArrayList<>();
    for (E choice : choices) {
      words.add(choice.name().toLowerCase(Locale.ROOT));
    }
    return choices[chosen(option, words)];
  }

  OutputKind emit() {
    return chosen("--emit", OutputKind.values());
  }

  List<Pass> passes() {
    return Pass.at(chosen("-O", List.of("0", "1", "2", "3")), has("-g"));
  }

  EmitOptions emitOptions() {
    return new EmitOptions(
        chosen("--runtime", new Linking[] {Linking.EMBEDDED, Linking.EXTERN}), has("-g"));
  }

  WarningMode warnings() {
    return has("-w") ? WarningMode.HIDE : has("-Werror") ? WarningMode.AS_ERRORS : WarningMode.SHOW;
  }

  ErrorFormat format() {
    return chosen("--error-format", ErrorFormat.values());
  }

  boolean color(boolean onTerminal) {
    return List.of(onTerminal, true, false)
        .get(chosen("--color", List.of("auto", "always", "never")));
  }

  /** The folder of {@code --out-dir}, or nothing. */
  String folder() {
    return options.getOrDefault("--out-dir", "");
  }

  /** Where an input's result goes, or nothing with {@code --check}. */
  String output(String input) {
    if (has("--out-dir")) {
      return folder() + "/" + emit().fileFor(input.substring(input.lastIndexOf('/') + 1));
    }
    return has("--check") ? "" : options.getOrDefault("-o", STANDARD);
  }
}
