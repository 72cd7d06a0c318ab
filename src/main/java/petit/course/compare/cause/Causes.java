package petit.course.compare.cause;

import java.io.IOException;
import java.util.ArrayList;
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
 * Sorts failures by their causes.
 *
 * <p>Features build on those before them, so the first failure is shrunk and blamed on a feature,
 * and explains every later one that needs that feature. A failure that needs no blamed feature
 * starts the next cause. Two mistakes may hide behind one cause, and the second then shows once the
 * first is mended.
 */
public final class Causes {
  /** A cause, while it still gathers failures. */
  private static final class CauseBuilder {
    final Verdict smallest;
    final Feature topic;
    final Set<Feature> features;
    final List<Verdict> failures = new ArrayList<>();

    CauseBuilder(Verdict smallest, Feature topic) {
      this.smallest = smallest;
      this.topic = topic;
      this.features = EnumSet.of(topic, smallest.sample().feature());
      features.remove(Feature.FILES);
    }
  }

  private final Stage stage;
  private final List<CauseBuilder> found = new ArrayList<>();

  private Causes(Stage stage) {
    this.stage = stage;
  }

  /**
   * Finds the causes. Call it on a deep stack.
   *
   * @param shrinkRuns how many runs to spend on shrinking the first; each later one gets half as
   *     many
   */
  public static List<Cause> of(List<Verdict> verdicts, Judge judge, int shrinkRuns)
      throws IOException {
    Causes causes = new Causes(judge.stage());
    List<Verdict> valid = verdicts.stream().filter(it -> it.test().isValid()).toList();
    boolean nothingWorks = valid.size() > 1 && valid.stream().noneMatch(Verdict::passed);
    List<Verdict> failures = inOrder(verdicts);
    for (Verdict failure : failures) {
      CauseBuilder cause =
          nothingWorks && !causes.found.isEmpty()
              ? causes.found.get(0)
              : causes.causeExplaining(failure);
      if (cause == null) {
        Verdict smallest =
            Shrinker.shrink(failure, judge, shrinkRuns >> Math.min(causes.found.size(), 8));
        cause = causes.causeFor(smallest, failures);
      }
      cause.failures.add(failure);
    }
    return causes.found.stream()
        .map(
            it ->
                new Cause(
                    FaultLocator.exercise(it.topic, it.smallest, causes.stage),
                    it.smallest,
                    List.copyOf(it.failures)))
        .toList();
  }

  /** The graded programs come first, since each tries one thing. */
  private static List<Verdict> inOrder(List<Verdict> verdicts) {
    return verdicts.stream()
        .filter(it -> !it.passed())
        .sorted(
            Comparator.comparing((Verdict it) -> !it.sample().isFocused())
                .thenComparing(it -> it.sample().isFocused() ? 0 : it.sample().text().length()))
        .toList();
  }

  private @Nullable CauseBuilder causeExplaining(Verdict failure) {
    Set<Feature> needed = RequiredFeatures.of(failure.test(), stage);
    needed.add(failure.sample().feature());
    if (stage == Stage.SYMBOLS) {
      needed.add(FaultLocator.topic(failure, stage));
    }
    return causeWithAny(needed);
  }

  private @Nullable CauseBuilder causeWithAny(Set<Feature> features) {
    return found.stream()
        .filter(cause -> features.stream().anyMatch(cause.features::contains))
        .findFirst()
        .orElse(null);
  }

  private CauseBuilder causeFor(Verdict smallest, List<Verdict> failures) {
    Feature topic = FaultLocator.topic(smallest, stage);
    CauseBuilder cause = causeWithAny(Set.of(topic));
    if (cause == null) {
      cause = new CauseBuilder(smallest, topic);
      found.add(cause);
    }
    // A place in an expression that one check skips is skipped by the others too.
    String theme = smallest.sample().theme();
    for (Verdict failure : failures) {
      if (!theme.isEmpty() && failure.sample().theme().equals(theme)) {
        cause.features.add(failure.sample().feature());
      }
    }
    return cause;
  }
}
