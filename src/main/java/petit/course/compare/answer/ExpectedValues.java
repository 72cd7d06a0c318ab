package petit.course.compare.answer;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.course.compare.answer.Fault.FaultKind;
import petit.course.run.Detail;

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
    FaultKind kind = FaultKind.WRONG_OUTPUT;
    String headline = describe(ours, theirs, "the calculator");
    if (theirs.stream().map(it -> it.replaceFirst("\\.0+$", "")).toList().equals(ours)) {
      kind = FaultKind.FORMAT;
      headline = "a whole number is printed with decimal places";
    } else if (String.join("", theirs).equals(String.join("", ours))) {
      kind = FaultKind.FORMAT;
      headline = "the values are printed with nothing between them";
    }
    return new Fault(
        kind,
        headline,
        Detail.output("expected", String.join(", ", ours)),
        Detail.output("actual", actual.text()));
  }

  /** Says how two lists of printed values differ. */
  static String describe(List<String> ours, List<String> theirs, String who) {
    if (theirs.size() != ours.size()) {
      return who + " prints too " + (theirs.size() < ours.size() ? "few" : "many") + " values";
    }
    return !ours.equals(theirs)
            && ours.stream().sorted().toList().equals(theirs.stream().sorted().toList())
        ? who + " prints its values in the wrong order"
        : who + " gives a wrong result";
  }

  private static List<String> numbers(String text) {
    return NUMBER.matcher(text).results().map(MatchResult::group).toList();
  }
}
