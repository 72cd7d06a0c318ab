package petit.course.tutorials.report;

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
import org.jspecify.annotations.Nullable;
import petit.course.judge.Outcome;
import petit.course.judge.text.Colors;
import petit.course.tutorials.exam.Cause;
import petit.course.tutorials.exam.Exam;
import petit.course.tutorials.exam.Exercise;
import petit.course.tutorials.exam.Sample;
import petit.course.tutorials.exam.TestCase;
import petit.course.tutorials.exam.Tutorial;

/** The table at the top of the report: a row for each exercise, in the tutorial's order. */
final class Checklist {
  private final Results results;
  private final Comparator<Exercise> order;
  private final Map<Exercise, List<Outcome<TestCase>>> rows = new LinkedHashMap<>();
  private final Map<Exercise, Integer> skipped = new HashMap<>();

  Checklist(Results results) {
    this.results = results;
    Tutorial tutorial = results.exam().tutorial();
    order = tutorial.syllabus().order();
    results.outcomes().forEach(it -> row(tutorial.exercise(it.test().sample())).add(it));
    for (Outcome<Sample> notRun : results.notRun()) {
      row(tutorial.exercise(notRun.test()));
      skipped.merge(tutorial.exercise(notRun.test()), 1, Integer::sum);
    }
    results.causes().stream()
        .filter(it -> it.exercise().oneOf().isEmpty())
        .forEach(this::moveFailuresTo);
    rows.entrySet().removeIf(it -> it.getValue().isEmpty() && !skipped.containsKey(it.getKey()));
  }

  private List<Outcome<TestCase>> row(Exercise exercise) {
    return rows.computeIfAbsent(exercise, key -> new ArrayList<>());
  }

  /** A program counts in the row of the exercise that it is waiting for. */
  private void moveFailuresTo(Cause cause) {
    List<Outcome<TestCase>> target = row(cause.exercise());
    // The mistake may show only in the programs of other rows.
    Set<Outcome<TestCase>> moved =
        new LinkedHashSet<>(
            target.stream().allMatch(Outcome::passed) ? cause.failures() : List.of());
    rows.forEach(
        (exercise, outcomes) -> {
          if (order.compare(exercise, cause.exercise()) < 0 && !hasCause(exercise)) {
            outcomes.stream().filter(cause.affected()::contains).forEach(moved::add);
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
    Map<Boolean, List<Outcome<TestCase>>> byValidity =
        rows.getOrDefault(exercise, List.of()).stream()
            .filter(it -> it.test().sample().isFocused())
            .collect(Collectors.groupingBy(it -> it.test().isValid()));
    if (byValidity.containsKey(true) && !hasCause(exercise)) {
      byValidity.remove(false);
    }
    return byValidity.values().stream()
        .anyMatch(it -> it.size() > 1 && it.stream().noneMatch(Outcome::passed));
  }

  /** Whether the student has not reached the exercise yet. Its failures then need no diagnosis. */
  boolean isToDo(Exercise exercise) {
    return !exercise.number().isEmpty()
        && !results.causes().isEmpty()
        && !results.causes().get(0).exercise().covers(exercise)
        && order.compare(results.causes().get(0).exercise(), exercise) < 0
        && isUntouched(exercise);
  }

  /** The first exercise that is still to do, or null. */
  @Nullable Exercise firstToDo() {
    return rows.keySet().stream().filter(this::isToDo).min(order).orElse(null);
  }

  /** The first program that fails in an exercise that is still to do. */
  Outcome<TestCase> firstFailure(Exercise exercise) {
    return row(exercise).stream().filter(it -> !it.passed()).findFirst().orElseThrow();
  }

  /** The failures in the exercises that the student has reached. */
  Stream<Outcome<TestCase>> failuresSoFar() {
    return rows.entrySet().stream()
        .filter(it -> !isToDo(it.getKey()))
        .flatMap(it -> it.getValue().stream())
        .filter(it -> !it.passed());
  }

  String text(Colors colors) {
    StringBuilder table = new StringBuilder();
    for (Exercise exercise : rows.keySet().stream().sorted(order).toList()) {
      List<Outcome<TestCase>> outcomes = row(exercise);
      int skips = skipped.getOrDefault(exercise, 0);
      String count =
          outcomes.stream().filter(Outcome::passed).count() + "/" + (outcomes.size() + skips);
      table.append("  ").append(mark(exercise, outcomes, colors));
      table.append(" %11s  %-3s  %s".formatted(count, exercise.number(), exercise.title()));
      table.append(skips == 0 ? "\n" : " (" + skips + " not run)\n");
    }
    return table + "%-12s %9s\n".formatted("total", results.passed() + "/" + results.total());
  }

  private String mark(Exercise exercise, List<Outcome<TestCase>> outcomes, Colors colors) {
    if (isToDo(exercise)) {
      return "to do   ";
    } else if (results.causes().stream().anyMatch(it -> it.exercise().oneOf().contains(exercise))) {
      return colors.yellow("unclear ");
    } else if (outcomes.stream().allMatch(Outcome::passed)) {
      if (!outcomes.isEmpty() && Exam.allValidFailed(results.outcomes())) {
        return colors.yellow("blocked "); // A compiler that rejects everything passes these too.
      }
      boolean isChecked =
          !outcomes.isEmpty() && (results.isComplete() || !skipped.containsKey(exercise));
      return isChecked ? colors.green("ok      ") : colors.yellow("not run ");
    } else if (hasCause(exercise)
        || (exercise.number().isEmpty()
            && results.causes().stream().anyMatch(it -> outcomes.contains(it.failures().get(0))))) {
      return colors.red("FAILED  ");
    }
    return colors.yellow("blocked ");
  }
}
