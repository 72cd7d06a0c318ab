package petit.course.golden;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import petit.course.golden.CaseResult.CaseVerdict;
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
  public static String advice(List<CaseResult> results, CaseRunner runner, int jobs)
      throws IOException {
    for (String text : runner.plan().rules().isEmpty() ? RULES : List.<String>of()) {
      CaseRule rule = CaseRule.parse(text);
      List<CaseResult> matching = results.stream().filter(it -> rule.matches(it.golden())).toList();
      long now = matching.stream().filter(CaseResult::isAccepted).count();
      if (now < matching.size()
          && matching.stream().noneMatch(it -> it.verdict() == CaseVerdict.TIME_LIMIT_EXCEEDED)) {
        CaseRunner sorting = new CaseRunner(runner.compiler(), new CasePlan(List.of(rule), false));
        List<CaseResult> again =
            sorting.runAll(matching.stream().map(CaseResult::golden).toList(), jobs, done -> {});
        long sorted = again.stream().filter(CaseResult::isAccepted).count();
        long broken =
            IntStream.range(0, again.size())
                .filter(i -> matching.get(i).isAccepted() && !again.get(i).isAccepted())
                .count();
        if (sorted > now) {
          return "Of the %s error cases in meta3, %s pass with -s, but %s pass with no option and sorted output."
                  .formatted(matching.size(), now, sorted)
              + (broken == 0 ? "" : " That would also break " + broken + " of those that pass now.")
              + "\nTo run them in that way, add: --rule %s\n\n".formatted(Shell.quote(text));
        }
      }
    }
    return "";
  }
}
