package petit.course.compare.cause;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.course.compare.exam.Feature;
import petit.course.compare.exam.Stage;
import petit.course.compare.trial.Judge;
import petit.course.compare.trial.Verdict;

/**
 * Groups failures by their causes.
 *
 * <p>Each feature depends on the features before it. So we shrink the first failure and find the
 * feature that is broken. That explains every later failure that needs the same feature. A failure
 * that needs no broken feature starts a new cause. If two mistakes are reported as one cause, the
 * second appears after the first is fixed.
 */
public final class Causes {
  /** A cause, and the features that it breaks. Both grow while the failures are grouped. */
  private record Suspect(Cause cause, Set<Feature> features) {}

  private final Stage stage;
  private final List<Suspect> found = new ArrayList<>();

  private Causes(Stage stage) {
    this.stage = stage;
  }

  /**
   * Finds the causes. Call it on a thread with a deep stack.
   *
   * @param shrinkRuns how many runs to spend on shrinking the first cause; each later cause gets
   *     half as many as the one before
   */
  public static List<Cause> of(List<Verdict> verdicts, Judge judge, int shrinkRuns)
      throws IOException {
    Causes causes = new Causes(judge.stage());
    boolean nothingWorks = Verdict.allValidFailed(verdicts, 2);
    List<Verdict> failures = inOrder(verdicts);
    for (Verdict failure : failures) {
      Suspect suspect =
          nothingWorks && !causes.found.isEmpty()
              ? causes.found.get(0)
              : causes.explaining(failure);
      if (suspect == null) {
        int runs = shrinkRuns >> Math.min(causes.found.size(), 8);
        suspect = causes.findOrAdd(Shrinker.shrink(failure, judge, runs), failures);
      }
      suspect.cause().failures().add(failure);
    }
    return causes.found.stream().map(Suspect::cause).toList();
  }

  /** The failures. Focused programs come first, because each tests one thing; then the shortest. */
  private static List<Verdict> inOrder(List<Verdict> verdicts) {
    return verdicts.stream()
        .filter(it -> !it.passed())
        .sorted(
            Comparator.comparing((Verdict it) -> !it.sample().isFocused())
                .thenComparing(it -> it.sample().isFocused() ? 0 : it.sample().text().length()))
        .toList();
  }

  private @Nullable Suspect explaining(Verdict failure) {
    Set<Feature> needed = RequiredFeatures.of(failure.test(), stage);
    needed.add(failure.feature());
    if (stage == Stage.SYMBOLS) {
      needed.add(FaultLocator.topic(failure, stage));
    }
    return breakingAny(needed);
  }

  private @Nullable Suspect breakingAny(Set<Feature> features) {
    return found.stream()
        .filter(it -> !Collections.disjoint(it.features(), features))
        .findFirst()
        .orElse(null);
  }

  private Suspect findOrAdd(Verdict smallest, List<Verdict> failures) {
    Feature topic = FaultLocator.topic(smallest, stage);
    Suspect suspect = breakingAny(Set.of(topic));
    if (suspect == null) {
      Cause cause =
          new Cause(FaultLocator.exercise(topic, smallest, stage), smallest, new ArrayList<>());
      suspect = new Suspect(cause, EnumSet.of(topic, smallest.feature()));
      suspect.features().remove(Feature.FILES);
      found.add(suspect);
    }
    // If one check skips a part of an expression, the other checks probably skip it too.
    String theme = smallest.sample().theme();
    for (Verdict failure : failures) {
      if (!theme.isEmpty() && failure.sample().theme().equals(theme)) {
        suspect.features().add(failure.feature());
      }
    }
    return suspect;
  }
}
