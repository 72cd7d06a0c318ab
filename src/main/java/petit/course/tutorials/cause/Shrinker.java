package petit.course.tutorials.cause;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.interpreter.RuntimeError;
import petit.course.judge.Fault;
import petit.course.judge.Judge;
import petit.course.judge.Verdict;
import petit.course.tutorials.answer.Behaviour;
import petit.course.tutorials.answer.Expectation;
import petit.course.tutorials.answer.FaultKind;
import petit.course.tutorials.cause.Reductions.Reduction;
import petit.course.tutorials.exam.Construct;
import petit.course.tutorials.exam.Exam.TestCase;
import petit.course.tutorials.exam.Product;
import petit.course.tutorials.exam.Series;
import petit.course.tutorials.exam.Tutorial;

/** Makes failing programs smaller, for as long as they still show the same symptom. */
final class Shrinker {
  /** Each reduction holds a piece of the text, and each try parses all of it. */
  private static final int LONGEST_PROGRAM = 20_000;

  private static final int RUNS_FOR_A_HANG = 8;

  /**
   * Programs that have to be compiled and run are tried together, so that they share LLVM and the
   * linker.
   */
  private static final int BATCH_SIZE = 6;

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
    if (test == null) {
      return failure;
    }
    Verdict other = judge.judge(test);
    runsLeft -= cost(other);
    return isLike(failure, other) ? other : failure;
  }

  Verdict shrink(Verdict original) throws IOException {
    if (original.shows(FaultKind.WRONG_RESULT) || original.shows(FaultKind.PROGRAM_CRASHED)) {
      Verdict smallest = new Search(original, BATCH_SIZE).run();
      // A program that reads memory before writing it may fail only when it is linked with others.
      if (smallest.equals(original) || isLike(original, judge.judge(smallest.test()))) {
        return smallest;
      }
    }
    return new Search(original, 1).run();
  }

  /** A smaller program to try, and the place of its reduction in the list of reductions. */
  private record Candidate(TestCase test, int place, String signature) {}

  /** The search for a smaller form of one failure. */
  private final class Search {
    private final Verdict original;
    private final int batchSize;
    private final int stopAt = Math.max(0, runsLeft - runsForOne);

    /** A reduction that made the symptom go away would do so again, so it is not tried again. */
    private final Set<String> hidesFault = new HashSet<>();

    private final Set<String> passedOver = new HashSet<>();
    private Verdict smallest;

    Search(Verdict original, int batchSize) {
      this.original = original;
      this.batchSize = batchSize;
      this.smallest = original;
    }

    Verdict run() throws IOException {
      for (int length = LONGEST_PROGRAM + 1; text().length() < length && runsLeft > stopAt; ) {
        length = text().length();
        // After a success the list is new, but the place in it stays: larger reductions have
        // failed.
        for (int place = 0; place >= 0; ) {
          place = reduceFrom(place);
        }
      }
      return smallest;
    }

    private String text() {
      return smallest.sample().text();
    }

    /**
     * Keeps the first reduction that still fails, and returns its place in the list; or else -1.
     */
    private int reduceFrom(int start) throws IOException {
      List<Reduction> reductions = Reductions.of(text(), tutorial.product());
      List<Candidate> batch = candidates(reductions, start);
      while (!batch.isEmpty() && runsLeft > stopAt) {
        List<Verdict> verdicts = judge.judge(batch.stream().map(Candidate::test).toList());
        for (int i = 0; i < verdicts.size(); i++) {
          runsLeft -= cost(verdicts.get(i));
          if (isLike(original, verdicts.get(i))) {
            smallest = verdicts.get(i);
            return batch.get(i).place();
          }
          passedOver.add(verdicts.get(i).sample().text());
          hidesFault.add(batch.get(i).signature());
        }
        batch = candidates(reductions, batch.get(batch.size() - 1).place() + 1);
      }
      return -1;
    }

    /** The next programs to try together. */
    private List<Candidate> candidates(List<Reduction> reductions, int start) {
      Map<String, Candidate> byText = new LinkedHashMap<>();
      for (int i = start; i < reductions.size() && byText.size() < batchSize; i++) {
        String signature = reductions.get(i).signature(text());
        String smaller =
            Reductions.normalize(reductions.get(i).applyTo(text()), tutorial.product());
        boolean isNew = !hidesFault.contains(signature) && !passedOver.contains(smaller);
        TestCase test =
            isNew && size(smaller) < size(text()) ? fairTest(smaller, original.test()) : null;
        if (test != null) {
          byText.putIfAbsent(smaller, new Candidate(test, i, signature));
        }
      }
      return List.copyOf(byText.values());
    }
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

  private static boolean isLike(Verdict failure, Verdict other) {
    Fault fault = other.fault();
    return fault != null && fault.hasSameSymptom(requireNonNull(failure.fault()));
  }

  private static int cost(Verdict verdict) {
    return verdict.shows(FaultKind.TIMED_OUT) ? RUNS_FOR_A_HANG : 1;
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
