package petit.course.golden;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import petit.course.judge.Judge;
import petit.course.judge.Outcome;
import petit.course.judge.Problem.Kind;
import petit.process.Shell;

/** In some years, the course's script runs the error cases of meta3 with no option, and sorts. */
public final class SortedErrors {
  private static final List<String> RULES =
      List.of(
          "meta3/*erro*=$COMPILER | sort",
          "meta3/*erro*=$COMPILER | LC_ALL=C sort",
          "meta3/**erro*=$COMPILER | sort");

  private SortedErrors() {}

  /** Tries those cases in that way. If more of them pass, it returns a paragraph with the rule. */
  public static String advice(List<Outcome<GoldenCase>> outcomes, GoldenRunner runner, int jobs)
      throws IOException {
    for (String text : runner.plan().rules().isEmpty() ? RULES : List.<String>of()) {
      CaseRule rule = CaseRule.parse(text);
      List<Outcome<GoldenCase>> matching =
          outcomes.stream().filter(it -> rule.matches(it.test())).toList();
      long now = matching.stream().filter(Verdict::accepts).count();
      if (now < matching.size()
          && matching.stream().noneMatch(it -> it.shows(Kind.TIMED_OUT) || !it.wasRun())) {
        GoldenRunner sorted =
            new GoldenRunner(runner.compiler(), new CasePlan(List.of(rule), false), Set.of());
        List<Outcome<GoldenCase>> again =
            new Judge<>(sorted, runner.compiler(), 1)
                .judgeAll(matching.stream().map(Outcome::test).toList(), jobs, 1, done -> {});
        long passing = again.stream().filter(Verdict::accepts).count();
        long broken =
            IntStream.range(0, again.size())
                .filter(i -> Verdict.accepts(matching.get(i)) && !again.get(i).passed())
                .count();
        if (passing > now) {
          return "Error cases in meta3 that pass: %s of %s with -s, but %s with no option and sorted output."
                  .formatted(now, matching.size(), passing)
              + (broken == 0 ? "" : " That would also break " + broken + " of those that pass now.")
              + "\nTo run them in that way, add: --rule %s\n\n".formatted(Shell.quote(text));
        }
      }
    }
    return "";
  }
}
