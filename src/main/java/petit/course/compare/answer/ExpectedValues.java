package petit.course.compare.answer;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.course.compare.answer.Fault.FaultKind;

/** Tutorial 3 expects the values in order. Any text without digits may separate them. */
public record ExpectedValues(String example) implements Expectation {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?(?:e[-+]\\d+)?");
  private static final Pattern ONLY_NUMBERS = Pattern.compile("(?:[-\\d\\s.]|[,;])*+");

  public static boolean areValues(String line) {
    return ONLY_NUMBERS.matcher(line).matches();
  }

  @Override
  public @Nullable Fault check(CompilerOutput actual) {
    if (actual.crashed()) {
      return new Fault(FaultKind.COMPILER_CRASHED, actual.transcript());
    } else if (actual.messages(ExpectedValues::areValues).stream()
        .anyMatch(CompilerMessage::hasErrorWord)) {
      return new Fault(FaultKind.REJECTED, actual.transcript());
    }
    return numbers(String.join("\n", actual.lines())).equals(numbers(example))
        ? null
        : new Fault(FaultKind.WRONG_TEXT, actual.transcript());
  }

  private static List<String> numbers(String text) {
    return NUMBER.matcher(text).results().map(MatchResult::group).toList();
  }
}
