package petit.course.compare.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import petit.course.compare.Results;
import petit.course.compare.Results.FeatureResults;
import petit.course.compare.Results.Skip;
import petit.course.compare.cause.Cause;
import petit.course.compare.exam.Exercise;
import petit.course.compare.exam.Tutorial;
import petit.course.compare.trial.Verdict;
import petit.course.run.Colors;

/** The table at the top of the report: a row for each exercise, in the tutorial's order. */
final class Checklist {
  private Checklist() {}

  static String of(Results results, Colors colors) {
    Tutorial tutorial = results.exam().tutorial();
    Map<Exercise, List<Verdict>> tried = new LinkedHashMap<>();
    Map<Exercise, Integer> skipped = new HashMap<>();
    for (FeatureResults group : results.groups()) {
      group
          .verdicts()
          .forEach(
              it ->
                  tried
                      .computeIfAbsent(tutorial.exercise(it.sample()), key -> new ArrayList<>())
                      .add(it));
      for (Skip skip : group.skips()) {
        tried.putIfAbsent(tutorial.exercise(skip.sample()), new ArrayList<>());
        skipped.merge(tutorial.exercise(skip.sample()), 1, Integer::sum);
      }
    }
    for (Cause cause : results.causes()) {
      // If only the programs of other rows show an exercise's mistake, they count in its row.
      List<Verdict> row = tried.computeIfAbsent(cause.exercise(), key -> new ArrayList<>());
      if (!cause.smallest().sample().isFile() && row.stream().allMatch(Verdict::passed)) {
        tried.values().forEach(other -> other.removeAll(cause.failures()));
        row.addAll(cause.failures());
      }
    }
    tried.entrySet().removeIf(it -> it.getValue().isEmpty() && !skipped.containsKey(it.getKey()));
    StringBuilder table = new StringBuilder();
    for (Exercise exercise : tried.keySet().stream().sorted(tutorial.order()).toList()) {
      List<Verdict> verdicts = requireNonNull(tried.get(exercise));
      int skips = skipped.getOrDefault(exercise, 0);
      String count =
          verdicts.stream().filter(Verdict::passed).count() + "/" + (verdicts.size() + skips);
      table.append("  ").append(mark(exercise, verdicts, results.causes(), colors));
      table.append(
          String.format(
              Locale.ROOT, " %11s  %-3s  %s", count, exercise.number(), exercise.title()));
      table.append(skips == 0 ? "\n" : " (" + skips + " not tried)\n");
    }
    return table
        + String.format(
            Locale.ROOT, "%-12s %9s\n", "total", results.passed() + "/" + results.total());
  }

  private static String mark(
      Exercise exercise, List<Verdict> verdicts, List<Cause> causes, Colors colors) {
    if (causes.stream()
        .anyMatch(
            it ->
                it.exercise().equals(exercise)
                    || (exercise.number().isEmpty() && verdicts.contains(it.failures().get(0))))) {
      return colors.red("FAILED  ");
    }
    return !verdicts.isEmpty() && verdicts.stream().allMatch(Verdict::passed)
        ? colors.green("ok      ")
        : colors.yellow("blocked ");
  }
}
