package petit.course.tutorials;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import petit.course.judge.Verdict;
import petit.course.judge.text.Colors;
import petit.course.tutorials.Results.FeatureResults;
import petit.course.tutorials.Results.Skip;
import petit.course.tutorials.cause.Cause;
import petit.course.tutorials.exam.Exercise;
import petit.course.tutorials.exam.Tutorial;

/** The table at the top of the report: a row for each exercise, in the tutorial's order. */
final class Checklist {
  private final Results results;
  private final Comparator<Exercise> order;
  private final Map<Exercise, List<Verdict>> rows = new LinkedHashMap<>();
  private final Map<Exercise, Integer> skipped = new HashMap<>();

  Checklist(Results results) {
    this.results = results;
    Tutorial tutorial = results.exam().tutorial();
    order = tutorial.order();
    for (FeatureResults group : results.groups()) {
      group.verdicts().forEach(it -> row(tutorial.exercise(it.sample())).add(it));
      for (Skip skip : group.skips()) {
        row(tutorial.exercise(skip.sample()));
        skipped.merge(tutorial.exercise(skip.sample()), 1, Integer::sum);
      }
    }
    results.causes().stream()
        .filter(it -> it.exercise().oneOf().isEmpty())
        .forEach(this::moveFailuresTo);
    rows.entrySet().removeIf(it -> it.getValue().isEmpty() && !skipped.containsKey(it.getKey()));
  }

  private List<Verdict> row(Exercise exercise) {
    return rows.computeIfAbsent(exercise, key -> new ArrayList<>());
  }

  /** A program counts in the row of the exercise that it is waiting for. */
  private void moveFailuresTo(Cause cause) {
    List<Verdict> target = row(cause.exercise());
    // The mistake may show only in the programs of other rows.
    Set<Verdict> moved =
        new LinkedHashSet<>(
            target.stream().allMatch(Verdict::passed) ? cause.failures() : List.of());
    rows.forEach(
        (exercise, verdicts) -> {
          if (order.compare(exercise, cause.exercise()) < 0 && !hasCause(exercise)) {
            verdicts.stream().filter(cause.affected()::contains).forEach(moved::add);
          }
        });
    if (!cause.smallest().sample().isFile()) {
      rows.values().forEach(it -> it.removeAll(moved));
      target.addAll(moved);
    }
  }

  private boolean hasCause(Exercise exercise) {
    return results.causes().stream().anyMatch(it -> it.exercise().covers(exercise));
  }

  /**
   * Whether none of the programs that were written for an exercise pass. The valid and the invalid
   * ones count apart, since a compiler can pass either kind by doing nothing. But invalid ones that
   * fail for an earlier exercise's reason say nothing about this one.
   */
  private boolean isUntouched(Exercise exercise) {
    Map<Boolean, List<Verdict>> byValidity =
        rows.getOrDefault(exercise, List.of()).stream()
            .filter(it -> it.sample().isFocused())
            .collect(Collectors.groupingBy(it -> it.test().isValid()));
    if (byValidity.containsKey(true) && !hasCause(exercise)) {
      byValidity.remove(false);
    }
    return byValidity.values().stream()
        .anyMatch(it -> it.size() > 1 && it.stream().noneMatch(Verdict::passed));
  }

  /** Whether the student has not reached the exercise yet. Its failures then need no diagnosis. */
  boolean isToDo(Exercise exercise) {
    return !exercise.number().isEmpty()
        && !results.causes().isEmpty()
        && !results.causes().get(0).exercise().covers(exercise)
        && order.compare(results.causes().get(0).exercise(), exercise) < 0
        && isUntouched(exercise);
  }

  /** The failures in the exercises that the student has reached. */
  Stream<Verdict> failuresSoFar() {
    return rows.entrySet().stream()
        .filter(it -> !isToDo(it.getKey()))
        .flatMap(it -> it.getValue().stream())
        .filter(it -> !it.passed());
  }

  String text(Colors colors) {
    StringBuilder table = new StringBuilder();
    for (Exercise exercise : rows.keySet().stream().sorted(order).toList()) {
      List<Verdict> verdicts = row(exercise);
      int skips = skipped.getOrDefault(exercise, 0);
      String count =
          verdicts.stream().filter(Verdict::passed).count() + "/" + (verdicts.size() + skips);
      table.append("  ").append(mark(exercise, verdicts, colors));
      table.append(" %11s  %-3s  %s".formatted(count, exercise.number(), exercise.title()));
      table.append(skips == 0 ? "\n" : " (" + skips + " not tried)\n");
    }
    return table + "%-12s %9s\n".formatted("total", results.passed() + "/" + results.total());
  }

  private String mark(Exercise exercise, List<Verdict> verdicts, Colors colors) {
    if (isToDo(exercise)) {
      return "to do   ";
    } else if (results.causes().stream().anyMatch(it -> it.exercise().oneOf().contains(exercise))) {
      return colors.yellow("unclear ");
    } else if (hasCause(exercise)
        || (exercise.number().isEmpty()
            && results.causes().stream().anyMatch(it -> verdicts.contains(it.failures().get(0))))) {
      return colors.red("FAILED  ");
    }
    return !verdicts.isEmpty() && verdicts.stream().allMatch(Verdict::passed)
        ? colors.green("ok      ")
        : colors.yellow("blocked ");
  }
}
