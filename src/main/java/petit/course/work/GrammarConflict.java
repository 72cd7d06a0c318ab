package petit.course.work;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import petit.process.Shell;

/**
 * A place in a grammar where the parser has two actions for one look-ahead token.
 *
 * @param summary yacc's own lines, such as {@code calc.y: warning: 16 shift/reduce conflicts}
 * @param token the look-ahead token; this and the rules are empty if bison's report cannot be had
 * @param chosen the rule that bison goes on with; a dot shows how much of it has been read
 * @param dropped the rule that bison does not reduce
 * @param example a text with two parses, and both of them; empty before bison 3.7
 */
public record GrammarConflict(
    String summary, String token, String chosen, String dropped, String example) {
  private static final Pattern SUMMARY = Pattern.compile("(?m)^.*\\d+ \\w+/reduce\\b.*$");

  /** bison puts the action that lost in brackets. */
  private static final Pattern DROPPED =
      Pattern.compile("(?m)^ +(\\S+) +\\[reduce using rule (\\d+) ");

  /** An item is {@code 3 left: right . side}, or {@code 4 | right . side} below another. */
  private static final Pattern ITEM = Pattern.compile("(?m)^ +(\\d+) +(?:(\\S+):|\\|) (.*)$");

  /** bison may search for an example for minutes. */
  private static final Duration SEARCH_LIMIT = Duration.ofSeconds(3);

  public boolean isReduceReduce() {
    return token.isEmpty() ? !summary.contains("shift/reduce") : chosen.endsWith(" .");
  }

  /** The conflicts that yacc reported during a build. */
  public static List<GrammarConflict> in(Build build) throws IOException {
    String summary =
        SUMMARY
            .matcher(build.log())
            .results()
            .map(it -> it.group().replaceFirst(" \\[-W.*", ""))
            .distinct()
            .collect(joining("\n"));
    List<GrammarConflict> conflicts = new ArrayList<>();
    List<String> grammars = build.sources().named(".*\\.y");
    for (String grammar : grammars) {
      if (!summary.isEmpty() && (grammars.size() == 1 || summary.contains(grammar))) {
        Builder builder = build.builder();
        String bison = "LC_ALL=C bison -o conflicts.tab.c " + Shell.quote("./" + grammar);
        String report =
            builder.run(bison + " --report=itemset && cat conflicts.output", build.folder()).out();
        String examples =
            new Builder(builder.harness(), SEARCH_LIMIT)
                .run(bison + " -Wcounterexamples", build.folder())
                .err();
        for (String state : report.split("(?mi)^state \\d+$", -1)) {
          DROPPED
              .matcher(state)
              .results()
              .forEach(
                  it -> conflicts.add(inState(summary, state, it.group(1), it.group(2), examples)));
        }
      }
    }
    return conflicts.isEmpty() && !summary.isEmpty()
        ? List.of(new GrammarConflict(summary, "", "", "", ""))
        : conflicts;
  }

  private static GrammarConflict inState(
      String summary, String state, String token, String droppedRule, String examples) {
    Matcher reduction =
        Pattern.compile("(?m)^ +" + Pattern.quote(token) + " +reduce using rule (\\d+) ")
            .matcher(state);
    String chosenRule = reduction.find() ? reduction.group(1) : "";
    String chosen = "";
    String dropped = "";
    String left = "";
    for (MatchResult item : ITEM.matcher(state).results().toList()) {
      left = requireNonNullElse(item.group(2), left);
      String text =
          left + ": " + item.group(3).replaceFirst("  \\[.*", "").replace(". %empty", "%empty .");
      if (item.group(1).equals(droppedRule) && text.endsWith(" .")) {
        dropped = text;
      } else if (chosenRule.isEmpty()
          ? (text + " ").contains(" . " + token + " ")
          : item.group(1).equals(chosenRule) && text.endsWith(" .")) {
        chosen = text;
      }
    }
    return new GrammarConflict(
        summary, token, chosen, dropped, example(examples, token, droppedRule));
  }

  /** The counterexample for that token in which the rule is reduced, or the empty string. */
  private static String example(String examples, String token, String rule) {
    Pattern onToken =
        Pattern.compile(".* conflict on tokens? (?:.*, )?" + Pattern.quote(token) + "[, ]");
    Pattern reduced = Pattern.compile("(?m)`-> " + rule + ": .*\\.$");
    return Stream.of(examples.split("(?m)^(?=\\S)", -1))
        .filter(it -> onToken.matcher(it).lookingAt() && reduced.matcher(it).find())
        .findFirst()
        .map(it -> it.substring(it.indexOf('\n') + 1).replaceAll("(?m)^  ", ""))
        .orElse("");
  }
}
