package petit.course.tutorials.cause;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.ErrorCode;
import petit.course.judge.Fault;
import petit.course.judge.Judge;
import petit.course.judge.Verdict;
import petit.course.tutorials.answer.FaultKind;
import petit.course.tutorials.answer.Symptom;
import petit.course.tutorials.exam.Constructs;
import petit.course.tutorials.exam.Diagnosis;
import petit.course.tutorials.exam.Exam.TestCase;
import petit.course.tutorials.exam.Exercise;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.Sample;
import petit.course.tutorials.exam.Series;
import petit.course.tutorials.exam.Tutorial;

/**
 * Finds the causes of failures.
 *
 * <p>A failing program is shrunk until it has only the constructs that it needs to fail. These and
 * the symptom make a <em>clue</em>. A later failure is put down to a clue only if it has the same
 * symptom and all of those constructs. If it has the constructs but another symptom, the known
 * mistake may still be the reason. Then it proves nothing, and is put down to no cause. Any other
 * failure is shrunk in its turn. Clues with the same exercise and symptom are one cause.
 *
 * <p>For example, a calculator rejects {@code (7)}. The clue is "rejected, parentheses". It also
 * rejects {@code (2 + 3) * 4}, which is put down to that clue. For {@code (1 + 2))} it reports the
 * wrong column, which proves nothing. For {@code 3-2-1} it prints 2, and that is a new clue.
 */
public final class Causes {
  /** A clue is strong if at least this share of the programs with its constructs fail. */
  private static final double STRONG = 0.75;

  /** How many failures are shrunk with the full number of runs, at most. */
  private static final int FULL_SHRINKS = 5;

  /** A program that fails from this size on is too large to shrink, and shows a limit. */
  private static final int LARGE = 8;

  private record CauseKey(Exercise exercise, Symptom symptom) {}

  private record Clue(Diagnosis diagnosis, Verdict smallest, Verdict original, boolean isStrong) {
    CauseKey cause() {
      return new CauseKey(diagnosis.exercise(), diagnosis.symptom());
    }
  }

  private final Judge judge;
  private final Tutorial tutorial;
  private final List<Verdict> verdicts;
  private final IdentityHashMap<TestCase, Constructs> constructs = new IdentityHashMap<>();
  private final List<Clue> clues = new ArrayList<>();
  private final Shrinker shrinker;

  private Causes(List<Verdict> verdicts, Judge judge, int shrinkRuns) {
    this.judge = judge;
    this.tutorial = judge.tutorial();
    this.verdicts = verdicts;
    this.shrinker = new Shrinker(judge, shrinkRuns, FULL_SHRINKS * shrinkRuns);
  }

  /**
   * The causes, in the order of their exercises. Call it on a deep stack.
   *
   * @param shrinkRuns how many runs of the compiler to spend on shrinking one failure
   */
  public static List<Cause> of(List<Verdict> verdicts, Judge judge, int shrinkRuns)
      throws IOException {
    Causes causes = new Causes(verdicts, judge, shrinkRuns);
    List<Verdict> failures = causes.failuresInOrder();
    for (Verdict failure : failures) {
      if (causes.clues.stream().noneMatch(clue -> causes.mayExplain(clue, failure))) {
        causes.investigate(failure);
      }
    }
    return causes.group(failures);
  }

  /** The simplest come first: the focused programs, and in each feature the valid ones. */
  private List<Verdict> failuresInOrder() {
    List<Feature> features = verdicts.stream().map(Verdict::feature).distinct().toList();
    return verdicts.stream()
        .filter(it -> !it.passed())
        .sorted(
            Comparator.comparing(
                    (Verdict it) -> it.sample().isFocused() ? 0 : it.sample().text().length())
                .thenComparing(it -> features.indexOf(it.feature()))
                .thenComparing(it -> !it.test().isValid()))
        .toList();
  }

  /** Whether the failure would tell nothing new. */
  private boolean mayExplain(Clue clue, Verdict failure) {
    FaultKind kind = fault(failure).kind();
    boolean isSuspect = clue.isStrong() || isBroad(failure) || !shrinker.hasRunsLeft();
    // A large program keeps constructs that it does not need, and a limit on depth shows in
    // several.
    Series series = seriesOf(failure.sample());
    boolean isLargeAndAlike =
        series != null
            && fault(clue.smallest()).hasSameSymptom(fault(failure))
            && (has(failure, clue)
                || (series.size() == Series.DEPTH && clue.original().feature() == Feature.SIZES));
    return explains(clue, failure)
        || isLargeAndAlike
        || (isSuspect
            && kind != FaultKind.FORMAT
            && affects(clue, failure)
            && fault(clue.smallest()).kind().canCause(kind));
  }

  /** A weak clue counts only within its own exercise, or for a broad program. */
  private boolean explains(Clue clue, Verdict failure) {
    return fault(clue.smallest()).hasSameSymptom(fault(failure))
        && has(failure, clue)
        && (clue.isStrong()
            || isBroad(failure)
            || tutorial
                .exercise(failure.sample())
                .equals(tutorial.exercise(clue.original().sample())));
  }

  private void investigate(Verdict failure) throws IOException {
    Series series = seriesOf(failure.sample());
    int size = series == null ? 0 : shrinker.smallestSize(failure, series);
    Verdict start = series == null ? failure : shrinker.atSize(failure, series, size);
    Verdict smallest = size > LARGE ? start : shrinker.shrink(start);
    Diagnosis diagnosis = tutorial.diagnose(smallest.test(), fault(smallest));
    Feature feature = failure.feature();
    if (series != null && size > LARGE && fault(smallest).kind() != FaultKind.FORMAT) {
      diagnosis = diagnosis.in(tutorial.exercise(series.topic()));
    } else if (!failure.sample().isFile() && !tutorial.features().contains(feature)) {
      diagnosis = diagnosis.in(tutorial.exercise(feature));
    }
    clues.add(new Clue(diagnosis, smallest, failure, isStrong(diagnosis, smallest)));
  }

  private @Nullable Series seriesOf(Sample sample) {
    return tutorial.largePrograms().stream()
        .filter(it -> it.name().equals(sample.series()))
        .findAny()
        .orElse(null);
  }

  private boolean isStrong(Diagnosis diagnosis, Verdict smallest) {
    List<Verdict> alike =
        verdicts.stream()
            .filter(it -> it.test().isValid() == smallest.test().isValid())
            .filter(it -> constructsOf(it).containsAll(diagnosis.constructs()))
            .toList();
    // Another symptom counts too, if it could be hiding this one.
    Fault shown = fault(smallest);
    Predicate<Fault> counts = it -> it.hasSameSymptom(shown) || it.kind().canCause(shown.kind());
    long failing = alike.stream().filter(it -> !it.passed() && counts.test(fault(it))).count();
    return failing >= STRONG * alike.size();
  }

  private List<Cause> group(List<Verdict> failures) throws IOException {
    Map<CauseKey, Cause> causes = new LinkedHashMap<>();
    for (Clue clue : clues) {
      if (!causes.containsKey(clue.cause())) {
        Diagnosis found = clue.diagnosis();
        List<Verdict> first = new ArrayList<>(List.of(clue.original()));
        causes.put(
            clue.cause(),
            new Cause(
                found.exercise(),
                found.symptom(),
                judge.explain(clue.smallest()),
                first,
                new ArrayList<>()));
      }
    }
    for (Verdict failure : failures) {
      Set<CauseKey> suspects = new HashSet<>();
      Cause cause = null;
      for (Clue clue : clues) {
        if (affects(clue, failure)) {
          requireNonNull(causes.get(clue.cause())).affected().add(failure);
        }
        boolean explains = clue.original().equals(failure) || explains(clue, failure);
        cause = explains ? causes.get(clue.cause()) : cause;
        if (explains || (affects(clue, failure) && (clue.isStrong() || isBroad(failure)))) {
          suspects.add(clue.cause());
        }
      }
      // A program with two reasons to fail would not pass once one of them is mended.
      if (cause != null && suspects.size() == 1 && !cause.failures().get(0).equals(failure)) {
        cause.failures().add(failure);
      }
    }
    return causes.values().stream()
        .sorted(Comparator.comparing(Cause::exercise, tutorial.order()))
        .toList();
  }

  /**
   * Whether the clue's mistake could make the program fail. A wrong type hides only type errors.
   */
  private boolean affects(Clue clue, Verdict verdict) {
    FaultKind kind = fault(clue.smallest()).kind();
    ErrorCode error = verdict.test().expected().error();
    boolean needsTypes = error == null || error == ErrorCode.INCOMPATIBLE_TYPES;
    return has(verdict, clue)
        && kind != FaultKind.FORMAT
        && (kind != FaultKind.WRONG_TYPE || needsTypes);
  }

  /** Whether the program uses so much that any known mistake may be its reason. */
  private static boolean isBroad(Verdict verdict) {
    return !verdict.sample().isFocused() || verdict.feature() == Feature.RECURSION;
  }

  private boolean has(Verdict verdict, Clue clue) {
    return constructsOf(verdict).containsAll(clue.diagnosis().constructs());
  }

  private Constructs constructsOf(Verdict verdict) {
    return constructs.computeIfAbsent(verdict.test(), tutorial::constructs);
  }

  private static Fault fault(Verdict failure) {
    return requireNonNull(failure.fault());
  }
}
