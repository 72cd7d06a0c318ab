package petit.course.compare.cause;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.interpreter.RuntimeError;
import petit.course.compare.answer.Behaviour;
import petit.course.compare.answer.Expectation;
import petit.course.compare.answer.Fault;
import petit.course.compare.answer.FaultKind;
import petit.course.compare.cause.Reductions.Reduction;
import petit.course.compare.exam.Construct;
import petit.course.compare.exam.Exam.TestCase;
import petit.course.compare.exam.Product;
import petit.course.compare.exam.Series;
import petit.course.compare.exam.Tutorial;
import petit.course.compare.trial.Judge;
import petit.course.compare.trial.Verdict;

/** Makes failing programs smaller, for as long as they still show the same symptom. */
final class Shrinker {
  /** Each reduction holds a piece of the text, and each try parses all of it. */
  private static final int LONGEST_PROGRAM = 20_000;

  private static final int RUNS_FOR_A_HANG = 8;

  private final Judge judge;
  private final Tutorial tutorial;
  private final int runsForOne;
  private int runsLeft;

  Shrinker(Judge judge, int runsForOne, int runsForAll) {
    this.judge = judge;
    this.tutorial = judge.tutorial();
    this.runsForOne = runsForOne;
    this.runsLeft = judge.neverFinishes() ? 0 : runsForAll;
  }

  boolean hasRunsLeft() {
    return runsLeft > 0;
  }

  /** The first size that fails, which tells the student which buffer is too small. */
  int smallestSize(Verdict failure, Series series) throws IOException {
    int passes = 0;
    int fails = series.size();
    while (fails - passes > 1 && hasRunsLeft()) {
      int size = (passes + fails) / 2;
      if (atSize(failure, series, size).equals(failure)) {
        passes = size;
      } else {
        fails = size;
      }
    }
    return fails;
  }

  /** The verdict at another size if it shows the same symptom, and otherwise the given one. */
  Verdict atSize(Verdict failure, Series series, int size) throws IOException {
    TestCase test =
        size == series.size() ? null : tutorial.testFor(series.at(size), Long.MAX_VALUE);
    return test == null ? failure : requireNonNullElse(failureLike(failure, test), failure);
  }

  Verdict shrink(Verdict original) throws IOException {
    Product product = tutorial.product();
    int stopAt = Math.max(0, runsLeft - runsForOne);
    Set<String> tried = new HashSet<>();
    // A reduction that made the fault go away would do so again, so it is not run again.
    Set<String> hidesFault = new HashSet<>();
    Verdict smallest = original;
    for (int length = LONGEST_PROGRAM + 1; smallest.sample().text().length() < length; ) {
      String text = smallest.sample().text();
      length = text.length();
      List<Reduction> reductions = runsLeft > stopAt ? Reductions.of(text, product) : List.of();
      // After a success the list is new, but the place in it stays: larger reductions have failed.
      for (int next = 0; next < reductions.size() && runsLeft > stopAt; next++) {
        Reduction reduction = reductions.get(next);
        String smaller = Reductions.normalize(reduction.applyTo(text), product);
        boolean isNew = !hidesFault.contains(reduction.signature(text)) && tried.add(smaller);
        TestCase test =
            isNew && size(smaller) < size(text) ? fairTest(smaller, original.test()) : null;
        Verdict result = test == null ? null : failureLike(original, test);
        if (result != null) {
          smallest = result;
          text = result.sample().text();
          reductions = Reductions.of(text, product);
          next--;
        } else if (test != null) {
          hidesFault.add(reduction.signature(text));
        }
      }
    }
    return smallest;
  }

  /** Returns null if the text asks the compiler for something that the original did not. */
  private @Nullable TestCase fairTest(String text, TestCase original) {
    Expectation before = original.expected();
    boolean losesLineEnd = original.sample().text().endsWith("\n") && !text.endsWith("\n");
    // Many reductions make a recursion endless, so a program gets no more calls than the original.
    long calls = before instanceof Behaviour it ? it.calls() : 0;
    TestCase test =
        size(text) == 0 || losesLineEnd
            ? null
            : tutorial.testFor(original.sample().withText(text), calls);
    if (test == null
        || (test.expected().error() != before.error() && !(isLexer() && test.isValid()))) {
      return null;
    } else if (test.expected() instanceof Behaviour now && before instanceof Behaviour then) {
      boolean stops =
          Objects.equals(now.result(), RuntimeError.STATUS)
              && !Objects.equals(then.result(), RuntimeError.STATUS);
      if (stops || now.hasMain() != then.hasMain()) {
        return null;
      }
    }
    Set<Construct> added = new HashSet<>(tutorial.constructs(test).kinds());
    added.removeAll(tutorial.constructs(original).kinds());
    added.remove(Construct.PARENTHESES);
    return added.isEmpty() ? test : null;
  }

  /** The verdict on the test, if it shows the failure's symptom; otherwise null. */
  private @Nullable Verdict failureLike(Verdict failure, TestCase test) throws IOException {
    Verdict result = judge.judge(test);
    Fault fault = result.fault();
    runsLeft -= fault != null && fault.kind() == FaultKind.TIMED_OUT ? RUNS_FOR_A_HANG : 1;
    return fault != null && fault.hasSameSymptom(requireNonNull(failure.fault())) ? result : null;
  }

  private boolean isLexer() {
    return tutorial.product() == Product.TOKENS;
  }

  /** White space counts only for a lexer. Elsewhere a letter counts twice, so 1 is less than n. */
  private long size(String text) {
    return isLexer()
        ? text.length()
        : text.chars()
            .map(c -> Character.isWhitespace(c) ? 0 : Character.isLetter(c) ? 2 : 1)
            .sum();
  }
}
