package petit.course.tutorials.answer;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.course.judge.Fault;
import petit.course.judge.Problem;
import petit.course.judge.text.Detail;

/** Tutorial 3: the values in order, with anything but digits between them. */
public record ExpectedValues(String example) implements Expectation {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?(?:e[-+]\\d+)?");
  private static final Pattern ONLY_NUMBERS = Pattern.compile("[-\\d\\s.,;]*");

  public static boolean areValues(String line) {
    return ONLY_NUMBERS.matcher(line).matches();
  }

  @Override
  public @Nullable Fault check(CompilerOutput actual) {
    if (actual.crashed()) {
      return actual.crash();
    } else if (actual.messages(ExpectedValues::areValues).stream()
        .anyMatch(CompilerMessage::hasErrorWord)) {
      return actual.rejection(ExpectedValues::areValues);
    }
    List<String> ours = numbers(example);
    List<String> theirs = numbers(actual.out());
    if (theirs.equals(ours)) {
      return null;
    }
    Fault fault = Problem.CALCULATOR_VALUES.of(WrongValues.between(ours, theirs));
    if (theirs.stream().map(it -> it.replaceFirst("\\.0+$", "")).toList().equals(ours)) {
      fault = Problem.DECIMAL_PLACES.of();
    } else if (String.join("", theirs).equals(String.join("", ours))) {
      fault = Problem.VALUES_JOINED.of();
    }
    return fault
        .with(
            Detail.output("expected", String.join(", ", ours)),
            Detail.output("actual", actual.text()))
        .quoting(String.join(", ", theirs));
  }

  private static List<String> numbers(String text) {
    return NUMBER.matcher(text).results().map(MatchResult::group).toList();
  }
}
