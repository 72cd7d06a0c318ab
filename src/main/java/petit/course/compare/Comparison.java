package petit.course.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import petit.course.compare.cause.Cause;
import petit.course.compare.cause.Causes;
import petit.course.compare.cause.SetupAdvice;
import petit.course.compare.exam.Exam;
import petit.course.compare.exam.Exam.TestCase;
import petit.course.compare.trial.Judge;
import petit.course.compare.trial.Verdict;
import petit.course.run.CompilerUnderTest;
import petit.course.run.TestHarness;
import petit.host.Parallel;

/**
 * Runs the tests of an exam on another compiler, and finds the causes of its failures.
 *
 * @param jobs how many programs to try at once
 * @param shrinkRuns how many runs of the compiler to spend on shrinking a failure
 * @param progress receives short progress messages
 */
public record Comparison(
    TestHarness harness, Exam exam, int jobs, int shrinkRuns, Consumer<String> progress) {
  /**
   * How many programs may share one run of LLVM. If one module of a batch is invalid, each module
   * has to be built again separately.
   */
  private static final int BATCH = 16;

  /** Runs the comparison. Call it on a thread with a deep stack. */
  public Results run(CompilerUnderTest compiler) throws IOException {
    Judge judge = Judge.of(harness, compiler, exam.stage());
    AtomicInteger done = new AtomicInteger();
    Parallel.Job<List<TestCase>, List<Verdict>> job =
        batch -> {
          List<Verdict> judged = judge.judge(batch);
          progress.accept(
              "trying programs: " + done.addAndGet(batch.size()) + " of " + exam.tests().size());
          return judged;
        };
    List<Verdict> verdicts =
        Parallel.map(jobs, batches(), job).stream().flatMap(List::stream).toList();
    progress.accept("shrinking failures");
    String advice = SetupAdvice.advice(verdicts, judge, exam.tutorial());
    List<Cause> causes = Causes.of(verdicts, judge, advice == null ? shrinkRuns : 0);
    return new Results(exam, verdicts, causes, advice, judge.neverFinishes());
  }

  private List<List<TestCase>> batches() {
    List<List<TestCase>> batches = new ArrayList<>();
    List<TestCase> batch = List.of();
    for (TestCase test : exam.tests()) {
      if (batch.size() % BATCH == 0 || batch.get(0).sample().feature() != test.sample().feature()) {
        batch = new ArrayList<>();
        batches.add(batch);
      }
      batch.add(test);
    }
    return batches;
  }
}
