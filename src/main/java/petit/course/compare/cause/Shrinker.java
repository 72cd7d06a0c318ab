package petit.course.compare.cause;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import petit.compiler.interpreter.RuntimeError;
import petit.course.compare.answer.Behaviour;
import petit.course.compare.answer.Expectation;
import petit.course.compare.answer.Fault;
import petit.course.compare.cause.Reductions.Reduction;
import petit.course.compare.exam.Exam.TestCase;
import petit.course.compare.exam.Feature;
import petit.course.compare.exam.Sample;
import petit.course.compare.exam.Sizes;
import petit.course.compare.exam.Stage;
import petit.course.compare.exam.TestOracle;
import petit.course.compare.trial.Judge;
import petit.course.compare.trial.Verdict;

/** Makes a failing program smaller, step by step, as long as it still fails in the same way. */
final class Shrinker {
  /**
   * Longer programs are not shrunk: each reduction stores a part of the text, and each attempt
   * parses all of it.
   */
  private static final int LONGEST_PROGRAM = 20_000;

  private static final int RUNS_FOR_A_HANG = 8;

  private final Judge judge;
  private final Stage stage;
  private final Verdict original;
  private final Set<String> tried = new HashSet<>();

  /** Reductions that made the fault disappear. Runs are expensive, so we do not try them again. */
  private final Set<String> hidesFault = new HashSet<>();

  private Verdict smallest;
  private int runsLeft;

  private Shrinker(Verdict original, Judge judge, int runs) {
    this.judge = judge;
    this.stage = judge.stage();
    this.original = original;
    this.smallest = original;
    this.runsLeft = runs;
  }

  /** Shrinks a failure, with about {@code runs} runs of the compiler under test. */
  static Verdict shrink(Verdict failure, Judge judge, int runs) throws IOException {
    Shrinker shrinker = new Shrinker(failure, judge, runs);
    if (judge.neverFinishes()) {
      return failure;
    } else if (failure.feature() == Feature.SIZES) {
      shrinker.bisect(Sizes.of(failure.sample(), judge.stage()));
    } else if (failure.sample().text().length() <= LONGEST_PROGRAM) {
      shrinker.reduceGreedily();
    }
    return shrinker.smallest;
  }

  /**
   * Finds the smallest size that fails. That helps the student find the buffer that is too small.
   */
  private void bisect(Sizes.Series series) throws IOException {
    for (int passes = 0, fails = series.size(); fails - passes > 1 && runsLeft > 0; ) {
      int size = (passes + fails) / 2;
      Verdict result =
          run(requireNonNull(TestOracle.testFor(series.at(size), stage, Long.MAX_VALUE)));
      if (result.passed()) {
        passes = size;
      } else {
        fails = size;
        smallest = result;
      }
    }
  }

  private void reduceGreedily() throws IOException {
    for (int length = Integer.MAX_VALUE; text().length() < length; ) {
      length = text().length();
      // After a success, continue at the same index of the new list. The larger reductions
      // before that index have already failed.
      List<Reduction> reductions = Reductions.of(text(), stage);
      for (int next = 0; next < reductions.size() && runsLeft > 0; ) {
        if (stillFails(reductions.get(next))) {
          reductions = Reductions.of(text(), stage);
        } else {
          next++;
        }
      }
    }
  }

  private String text() {
    return smallest.sample().text();
  }

  private boolean stillFails(Reduction reduction) throws IOException {
    String before = text();
    if (hidesFault.contains(reduction.signature(before))) {
      return false;
    }
    String text = Reductions.normalize(reduction.applyTo(before), stage);
    if (!tried.add(text) || text.isBlank() || size(text) >= size(before)) {
      return false;
    }
    // Many reductions make a recursion endless, so allow no more calls than the original made.
    Expectation expected = original.test().expected();
    Sample sample = original.sample().withText(text);
    TestCase test =
        TestOracle.testFor(sample, stage, expected instanceof Behaviour it ? it.calls() : 0);
    if (test == null || !needsNothingNew(test)) {
      return false;
    }
    Verdict result = run(test);
    Fault fault = result.fault();
    if (fault == null || !fault.isSameAs(requireNonNull(original.fault()))) {
      hidesFault.add(reduction.signature(before));
      return false;
    }
    smallest = result;
    return true;
  }

  /** A reduced program must not need a feature or an error check that the original did not. */
  private boolean needsNothingNew(TestCase test) {
    Expectation expected = test.expected();
    Expectation before = original.test().expected();
    if (expected instanceof Behaviour now && before instanceof Behaviour then) {
      boolean stops = now.status() == RuntimeError.STATUS && then.status() != RuntimeError.STATUS;
      if (stops || now.hasMain() != then.hasMain()) {
        return false;
      }
    }
    Set<Feature> added = RequiredFeatures.of(test, stage);
    added.removeAll(RequiredFeatures.of(original.test(), stage));
    added.retainAll(Set.of(Feature.DOUBLES, Feature.COMMENTS, Feature.STRINGS));
    boolean losesLineEnd = text().endsWith("\n") && !test.sample().text().endsWith("\n");
    boolean sameError =
        expected.error() == before.error() || (stage == Stage.TOKENS && test.isValid());
    return sameError && added.isEmpty() && !losesLineEnd;
  }

  private Verdict run(TestCase test) throws IOException {
    Verdict result = judge.judge(test);
    Fault fault = result.fault();
    runsLeft -= fault != null && fault.isSlow() ? RUNS_FOR_A_HANG : 1;
    return result;
  }

  private long size(String text) {
    return text.chars().filter(c -> stage == Stage.TOKENS || !Character.isWhitespace(c)).count();
  }
}
