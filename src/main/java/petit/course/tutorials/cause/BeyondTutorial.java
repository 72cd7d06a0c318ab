package petit.course.tutorials.cause;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.tutorials.answer.ExpectedRun;
import petit.course.tutorials.exam.TestCase;
import petit.course.tutorials.exam.Tutorial;

/** Notices when a student's own program uses something that the tutorial does not ask for. */
public final class BeyondTutorial {
  private static final Pattern DECLARED =
      Pattern.compile(
          "\\w+(?=\\s*\\(\\s*(?:integer|double)\\b)|(?<=\\binteger\\s|\\bdouble\\s)\\w+");

  private BeyondTutorial() {}

  /** A sentence that says how the program goes beyond the tutorial, or null if it does not. */
  public static @Nullable String note(TestCase test, Tutorial tutorial) {
    String use = test.sample().isFile() ? use(test, tutorial.number()) : null;
    return use == null
        ? null
        : "it goes beyond tutorial " + tutorial.number() + ", because it " + use;
  }

  private static @Nullable String use(TestCase test, int tutorial) {
    String text = test.sample().text();
    String code = text.replaceAll("(?s)/\\*.*?\\*/", " ").replaceAll("\\s+", " ");
    List<String> names = DECLARED.matcher(code).results().map(MatchResult::group).toList();
    Optional<String> repeated =
        names.stream().filter(it -> Collections.frequency(names, it) > 1).findFirst();
    if (test.expected() instanceof ExpectedRun run && run.endsInError()) {
      return "ends with a run-time error, such as a division by zero";
    } else if (tutorial == 1 && text.contains("\"")) {
      return "has a string";
    } else if (tutorial >= 5 && test.isValid() && repeated.isPresent()) {
      return "declares " + Printable.quote(repeated.get()) + " in two places";
    } else if (tutorial == 5 && usesAny(code, "read|write|get|set", names)) {
      return "calls a built-in function";
    } else if (tutorial == 6 && usesAny(code, "get|set", names)) {
      return "calls `get` or `set`";
    } else if ((tutorial == 3 || tutorial == 6) && code.matches(".*(?:\\bdouble\\b|\\.\\d).*")) {
      return "has doubles";
    } else if (tutorial == 6 && !test.isValid()) {
      return "is not a valid program";
    }
    return tutorial != 2 && text.contains("/*") ? "has a comment" : null;
  }

  private static boolean usesAny(String code, String builtIns, List<String> declared) {
    return Pattern.compile("\\b(?:" + builtIns + ")\\b")
        .matcher(code)
        .results()
        .anyMatch(it -> !declared.contains(it.group()));
  }
}
