package petit.course.build;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import petit.process.Shell;

/**
 * A rule of a grammar that is part of a conflict.
 *
 * @param rule as bison's report has it, such as {@code expression: expression '+' expression}; or
 *     the empty string if that is not known
 * @param message yacc's own line, such as {@code calc.y: warning: 16 shift/reduce conflicts}
 */
public record GrammarConflict(String rule, String message) {
  private static final Pattern MESSAGE = Pattern.compile("(?m)^.*\\d+ \\w+/reduce conflict.*$");

  /** bison puts the action that lost in brackets. */
  private static final Pattern LOST = Pattern.compile("\\[reduce using rule (\\d+) ");

  /** The conflicts that yacc reported during a build. */
  public static List<GrammarConflict> in(Build build) throws IOException {
    String message =
        MESSAGE
            .matcher(build.log())
            .results()
            .map(it -> it.group().replaceFirst(" \\[-W.*", ""))
            .distinct()
            .collect(joining("\n"));
    List<GrammarConflict> conflicts = new ArrayList<>();
    List<String> grammars = build.sources().named(".*\\.y");
    for (String grammar : grammars) {
      if (message.isEmpty() || (grammars.size() > 1 && !message.contains(grammar))) {
        continue;
      }
      String command =
          "LC_ALL=C bison --report=state --report-file=conflicts.output -o conflicts.tab.c "
              + (Shell.quote("./" + grammar) + " && cat conflicts.output");
      String report = build.builder().run(command, build.folder()).out();
      LOST.matcher(report)
          .results()
          .map(it -> rule(it.group(1), report))
          .distinct()
          .forEach(rule -> conflicts.add(new GrammarConflict(rule, message)));
    }
    return conflicts.isEmpty() && !message.isEmpty()
        ? List.of(new GrammarConflict("", message))
        : conflicts;
  }

  /** The report lists a rule as {@code 3 left: right}, or as {@code 4 | right} below another. */
  private static String rule(String number, String report) {
    Matcher line = Pattern.compile("(?m)^ +(\\d+) +(?:(\\S+):|\\|) (.*)$").matcher(report);
    String left = "";
    while (line.find()) {
      left = line.group(2) == null ? left : line.group(2);
      if (line.group(1).equals(number)) {
        return left + ": " + line.group(3);
      }
    }
    return "";
  }
}
