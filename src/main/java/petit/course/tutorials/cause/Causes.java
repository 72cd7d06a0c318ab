package petit.course.tutorials.cause;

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
import petit.course.judge.Outcome;
import petit.course.judge.Problem.Kind;
import petit.course.judge.text.Detail;
import petit.course.tutorials.exam.Cause;
import petit.course.tutorials.exam.Construct;
import petit.course.tutorials.exam.Constructs;
import petit.course.tutorials.exam.Exercise;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.Sample;
import petit.course.tutorials.exam.Series;
import petit.course.tutorials.exam.Syllabus;
import petit.course.tutorials.exam.TestCase;
import petit.course.tutorials.exam.Tutorial;

/**
 * Finds the causes of failures.
 *
 * <p>A failing program is shrunk until it has only the constructs that it needs to fail. These and
 * the symptom make a {@link Cause}. A later failure is put down to that cause only if it has the
 * same symptom and all of those constructs. If it has the constructs but another symptom, the known
 * mistake may still be the reason. Then it proves nothing, and is put down to no cause. Any other
 * failure is shrunk in its turn. Causes with the same exercise and symptom are merged at the end.
 *
 * <p>For example, a calculator rejects {@code (7)}. The cause is "rejected, parentheses". It also
 * rejects {@code (2 + 3) * 4}, which is put down to that cause. For {@code (1 + 2))} it reports the
 * wrong column, which proves nothing. For {@code 3-2-1} it prints 2, and that is a new cause.
 */
public final class Causes {
  /** A cause is general if at least this share of the programs with its constructs fail. */
  private static final double GENERAL = 0.75;

  /** How many failures are shrunk with the full number of runs, at most. */
  private static final int FULL_SHRINKS = 5;

  /** A program that fails from this size on is too large to shrink, and shows a limit. */
  private static final int LARGE = 8;

  private static final Exercise LINE_BREAKS =
      new Exercise("", "line breaks, which the lexer should skip");

  private final Tutorial tutorial;
  private final Syllabus syllabus;
  private final List<Outcome<TestCase>> outcomes;
  private final SmallerPrograms smaller;
  private final IdentityHashMap<TestCase, Constructs> constructs = new IdentityHashMap<>();
  private final List<Cause> found = new ArrayList<>();

  private Causes(List<Outcome<TestCase>> outcomes, Tutorial tutorial, SmallerPrograms smaller) {
    this.tutorial = tutorial;
    this.syllabus = tutorial.syllabus();
    this.outcomes = outcomes;
    this.smaller = smaller;
  }

  /**
   * The causes, in the order of their exercises. Call it on a deep stack.
   *
   * @param shrinkRuns how many runs of the compiler to spend on shrinking one failure
   */
  public static List<Cause> of(
      List<Outcome<TestCase>> outcomes, Tutorial tutorial, Judge<TestCase> judge, int shrinkRuns)
      throws IOException {
    Causes causes =
        new Causes(
            outcomes,
            tutorial,
            new SmallerPrograms(judge, tutorial, shrinkRuns, FULL_SHRINKS * shrinkRuns));
    List<Outcome<TestCase>> failures = causes.failuresInOrder();
    for (Outcome<TestCase> failure : failures) {
      if (causes.found.stream().noneMatch(cause -> causes.mayExplain(cause, failure))) {
        Cause cause = causes.investigate(failure);
        cause.failures().add(failure);
        causes.found.add(cause);
      }
    }
    return causes.merged(failures);
  }

  /** The simplest come first: the focused programs, and in each feature the valid ones. */
  private List<Outcome<TestCase>> failuresInOrder() {
    List<Feature> features = outcomes.stream().map(it -> it.test().feature()).distinct().toList();
    Comparator<TestCase> simplestFirst =
        Comparator.comparing(
                (TestCase it) -> it.sample().isFocused() ? 0 : it.sample().text().length())
            .thenComparing(it -> features.indexOf(it.feature()))
            .thenComparing(it -> !it.isValid());
    return outcomes.stream()
        .filter(it -> !it.passed())
        .sorted(Comparator.comparing(Outcome::test, simplestFirst))
        .toList();
  }

  /**
   * True if a known cause may already explain this failure, so that shrinking it would not help.
   */
  private boolean mayExplain(Cause cause, Outcome<TestCase> failure) {
    Kind kind = failure.failure().kind();
    // A large program keeps constructs that it does not need, and a limit on depth shows in
    // several.
    Series series = seriesOf(failure.test().sample());
    boolean isLargeAndAlike =
        series != null
            && first(cause).failure().hasSameSymptom(failure.failure())
            && (has(failure, cause)
                || (series.size() == Series.DEPTH
                    && first(cause).test().feature() == Feature.SIZES));
    // A hang is too slow to shrink fully, so it would keep constructs that it does not need.
    boolean areBothHangs = kind == Kind.TIMED_OUT && cause.fault().kind() == Kind.TIMED_OUT;
    return explains(cause, failure)
        || isLargeAndAlike
        || (kind != Kind.FORMAT
            && affects(cause, failure)
            && cause.fault().kind().canCause(kind)
            && (reaches(cause, failure) || areBothHangs || !smaller.hasRunsLeft()));
  }

  private boolean explains(Cause cause, Outcome<TestCase> failure) {
    return first(cause).failure().hasSameSymptom(failure.failure())
        && has(failure, cause)
        && (tutorial
                .exercise(failure.test().sample())
                .equals(tutorial.exercise(first(cause).test().sample()))
            || reaches(cause, failure));
  }

  /**
   * True if the cause counts for a failure in another exercise. It does if it is general, or if the
   * program uses so much that any known mistake may be its reason.
   */
  private boolean reaches(Cause cause, Outcome<TestCase> failure) {
    return !failure.test().sample().isFocused()
        || failure.test().feature() == Feature.RECURSION
        || isGeneral(cause);
  }

  private boolean isGeneral(Cause cause) {
    List<Outcome<TestCase>> alike =
        outcomes.stream()
            .filter(it -> it.test().isValid() == cause.smallest().isValid() && has(it, cause))
            .toList();
    // Another symptom counts too, if it could be hiding this one.
    Fault shown = first(cause).failure();
    Predicate<Fault> counts = it -> it.hasSameSymptom(shown) || it.kind().canCause(shown.kind());
    return alike.stream().filter(it -> !it.passed() && counts.test(it.failure())).count()
        >= GENERAL * alike.size();
  }

  private Cause investigate(Outcome<TestCase> failure) throws IOException {
    Series series = seriesOf(failure.test().sample());
    int size = series == null ? 0 : smaller.smallestSize(failure, series);
    Outcome<TestCase> start = series == null ? failure : smaller.atSize(failure, series, size);
    Outcome<TestCase> smallest = size > LARGE ? start : smaller.shrink(start);
    TestCase test = smallest.test();
    Cause cause = tutorial.diagnose(test, smallest.failure());
    String beyond = BeyondTutorial.note(test, tutorial);
    if (series != null && size > LARGE && !smallest.shows(Kind.FORMAT)) {
      return cause.in(syllabus.exercise(series.topic()));
    } else if (beyond != null) {
      return cause
          .in(syllabus.exercise(Feature.FILES))
          .with(cause.fault().with(new Detail("note", beyond)));
    } else if (!test.sample().isFile() && !syllabus.features().contains(test.feature())) {
      return cause.in(syllabus.exercise(test.feature()));
    } else if (tutorial.number() >= 4
        && test.isValid()
        && smallest.shows(Kind.REJECTED)
        && smaller.passesOnOneLine(test)) {
      Constructs needed = new Constructs();
      needed.addIf(test.sample().text().strip().contains("\n"), Construct.NEW_LINE);
      Detail note = new Detail("note", "the same program passes without its line breaks");
      return new Cause(LINE_BREAKS, test, smallest.failure().with(note), needed);
    }
    return cause;
  }

  private @Nullable Series seriesOf(Sample sample) {
    return tutorial.largePrograms().stream()
        .filter(it -> it.name().equals(sample.series()))
        .findAny()
        .orElse(null);
  }

  /** Keeps the first cause for each exercise and symptom, and gives it its failures. */
  private List<Cause> merged(List<Outcome<TestCase>> failures) {
    Map<Object, Cause> kept = new LinkedHashMap<>();
    for (Outcome<TestCase> failure : failures) {
      Set<Object> suspects = new HashSet<>();
      Cause owner = null;
      for (Cause cause : found) {
        Object key = List.of(cause.exercise(), cause.fault().symptom());
        Cause same = kept.computeIfAbsent(key, any -> cause);
        boolean explains = first(cause).equals(failure) || explains(cause, failure);
        owner = explains ? same : owner;
        if (affects(cause, failure)) {
          same.affected().add(failure);
        }
        if (explains || (affects(cause, failure) && reaches(cause, failure))) {
          suspects.add(key);
        }
      }
      // A program with two reasons to fail would not pass once one of them is mended.
      if (owner != null && suspects.size() == 1 && !first(owner).equals(failure)) {
        owner.failures().add(failure);
      }
    }
    return kept.values().stream()
        .sorted(Comparator.comparing(Cause::exercise, syllabus.order()))
        .toList();
  }

  /** Whether the mistake could make the program fail. A wrong type hides only type errors. */
  private boolean affects(Cause cause, Outcome<TestCase> outcome) {
    Kind kind = cause.fault().kind();
    ErrorCode error = outcome.test().expected().error();
    boolean needsTypes = error == null || error == ErrorCode.INCOMPATIBLE_TYPES;
    return has(outcome, cause) && kind != Kind.FORMAT && (kind != Kind.WRONG_TYPE || needsTypes);
  }

  /** Whether the program has all the constructs that the cause needs. */
  private boolean has(Outcome<TestCase> outcome, Cause cause) {
    return constructs
        .computeIfAbsent(outcome.test(), this::constructsOf)
        .containsAll(cause.constructs());
  }

  private Constructs constructsOf(TestCase test) {
    Constructs all = tutorial.constructs(test);
    all.addIf(
        tutorial.number() >= 4 && test.sample().text().strip().contains("\n"), Construct.NEW_LINE);
    return all;
  }

  /** The failure from which the cause was found. */
  private static Outcome<TestCase> first(Cause cause) {
    return cause.failures().get(0);
  }
}
