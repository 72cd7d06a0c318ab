package petit.course.tutorials.cause;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.course.judge.Judge;
import petit.course.judge.Outcome;
import petit.course.judge.Problem.Kind;
import petit.course.judge.Reduction;
import petit.course.judge.Shrinker;
import petit.course.tutorials.answer.Expectation;
import petit.course.tutorials.answer.ExpectedRun;
import petit.course.tutorials.exam.Construct;
import petit.course.tutorials.exam.OutputStage;
import petit.course.tutorials.exam.Series;
import petit.course.tutorials.exam.TestCase;
import petit.course.tutorials.exam.Tutorial;

/** Finds smaller Petit programs with the same symptom, within a number of runs of the compiler. */
final class SmallerPrograms {
  /** Each reduction holds a piece of the text, and each try parses all of it. */
  private static final int LONGEST_PROGRAM = 20_000;

  /** A hang takes the whole time limit, so it counts as many runs. */
  private static final int RUNS_FOR_A_HANG = 27;

  /** Programs that have to be built are tried together, so that they share LLVM and the linker. */
  private static final int BATCH_SIZE = 6;

  private final Judge<TestCase> judge;
  private final Tutorial tutorial;
  private final int runsForOne;
  private int runsLeft;

  SmallerPrograms(Judge<TestCase> judge, Tutorial tutorial, int runsForOne, int runsForAll) {
    this.judge = judge;
    this.tutorial = tutorial;
    this.runsForOne = runsForOne;
    this.runsLeft = runsForAll;
  }

  boolean hasRunsLeft() {
    return runsLeft > 0;
  }

  /** The first size that fails, which tells the student which buffer is too small. */
  int smallestSize(Outcome<TestCase> failure, Series series) throws IOException {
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

  /** The outcome at another size if it shows the same symptom, and otherwise the given one. */
  Outcome<TestCase> atSize(Outcome<TestCase> failure, Series series, int size) throws IOException {
    TestCase test =
        size == series.size() ? null : tutorial.testFor(series.at(size), Long.MAX_VALUE);
    Outcome<TestCase> other = test == null ? failure : judge(List.of(test)).get(0);
    return isLike(failure, other) ? other : failure;
  }

  /** Whether a valid program passes when its line breaks are taken out. */
  boolean passesOnOneLine(TestCase test) throws IOException {
    String text = test.sample().text();
    String line = text.strip().replaceAll("\\s*\\n\\s*", " ");
    for (String other : List.of(line + "\n", line)) {
      TestCase joined = other.equals(text) ? null : testLike(test, other);
      if (joined != null && hasRunsLeft() && judge(List.of(joined)).get(0).passed()) {
        return true;
      }
    }
    return false;
  }

  Outcome<TestCase> shrink(Outcome<TestCase> original) throws IOException {
    if (original.test().sample().text().length() > LONGEST_PROGRAM) {
      return original;
    } else if (original.shows(Kind.WRONG_RESULT) || original.shows(Kind.PROGRAM_CRASHED)) {
      Outcome<TestCase> smallest = new Search(original).run(BATCH_SIZE);
      // A program that reads memory before writing it may fail only when it is linked with others.
      if (smallest.equals(original) || isLike(original, judge(List.of(smallest.test())).get(0))) {
        return smallest;
      }
    }
    return new Search(original).run(1);
  }

  /** The search for a smaller form of one failure. */
  private final class Search implements Shrinker.Trials {
    private final Outcome<TestCase> original;
    private final int stopAt = Math.max(0, runsLeft - runsForOne);
    private final Map<String, TestCase> tests = new HashMap<>();
    private Outcome<TestCase> smallest;

    Search(Outcome<TestCase> original) {
      this.original = original;
      this.smallest = original;
    }

    Outcome<TestCase> run(int batchSize) throws IOException {
      Shrinker.shrink(original.test().sample().text(), this, batchSize);
      return smallest;
    }

    @Override
    public List<Reduction> reductionsOf(String text) {
      return Reductions.of(text, tutorial.stage());
    }

    @Override
    public @Nullable String tidy(String reduced, String before) {
      String text = Reductions.normalize(reduced, tutorial.stage());
      boolean isFair =
          size(text) < size(before)
              && tests.computeIfAbsent(text, it -> fairTest(it, original.test())) != null;
      return isFair ? text : null;
    }

    @Override
    public int firstFailing(List<String> texts) throws IOException {
      List<Outcome<TestCase>> outcomes = judge.judge(texts.stream().map(tests::get).toList());
      for (int i = 0; i < outcomes.size(); i++) {
        runsLeft -= cost(outcomes.get(i));
        if (isLike(original, outcomes.get(i))) {
          smallest = outcomes.get(i);
          return i;
        }
      }
      return -1;
    }

    @Override
    public boolean mayGoOn() {
      return runsLeft > stopAt;
    }
  }

  private List<Outcome<TestCase>> judge(List<TestCase> tests) throws IOException {
    List<Outcome<TestCase>> outcomes = judge.judge(tests);
    runsLeft -= outcomes.stream().mapToInt(SmallerPrograms::cost).sum();
    return outcomes;
  }

  /**
   * Many reductions make a recursion endless, so a program gets no more calls than the original.
   */
  private @Nullable TestCase testLike(TestCase original, String text) {
    long calls = original.expected() instanceof ExpectedRun it ? it.calls() : 0;
    return tutorial.testFor(original.sample().withText(text), calls);
  }

  /** Returns null if the text asks the compiler for something that the original did not. */
  private @Nullable TestCase fairTest(String text, TestCase original) {
    Expectation before = original.expected();
    boolean losesLineEnd = original.sample().text().endsWith("\n") && !text.endsWith("\n");
    TestCase test = size(text) == 0 || losesLineEnd ? null : testLike(original, text);
    if (test == null
        || (test.expected().error() != before.error() && !(isLexer() && test.isValid()))) {
      return null;
    } else if (test.expected() instanceof ExpectedRun now && before instanceof ExpectedRun then) {
      if ((now.endsInError() && !then.endsInError()) || now.hasMain() != then.hasMain()) {
        return null;
      }
    }
    Set<Construct> added = new HashSet<>(tutorial.constructs(test).kinds());
    added.removeAll(tutorial.constructs(original).kinds());
    added.remove(Construct.PARENTHESES);
    return added.isEmpty() ? test : null;
  }

  private static boolean isLike(Outcome<TestCase> failure, Outcome<TestCase> other) {
    return !other.passed() && other.failure().hasSameSymptom(failure.failure());
  }

  private static int cost(Outcome<TestCase> outcome) {
    return outcome.shows(Kind.TIMED_OUT) ? RUNS_FOR_A_HANG : 1;
  }

  private boolean isLexer() {
    return tutorial.stage() == OutputStage.TOKENS;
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
