package petit.course.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import petit.course.compare.cause.Causes;
import petit.course.compare.cause.SetupAdvice;
import petit.course.compare.exam.Exam;
import petit.course.compare.exam.Exam.TestCase;
import petit.course.compare.trial.TestHarness;
import petit.course.compare.trial.CompilerUnderTest;
import petit.course.compare.trial.Verdict;
import petit.course.compare.trial.Judge;
import petit.host.Parallel;

/**
 * Gives an exam to another compiler, and traces its failures to their causes.
 *
 * @param jobs how many programs to try at once
 * @param effort how many runs of the compiler to spend on shrinking a failure
 * @param progress gets a short line now and then
 */
public record Comparison(TestHarness bench, Exam exam, int jobs, int effort, Consumer<String> progress) {
  /**
   * How many programs may share one run of LLVM. One invalid module costs each a run of its own.
   */
  private static final int BATCH = 16;

  /** Call it on a deep stack. */
  public Results run(CompilerUnderTest candidate) throws IOException {
    Judge judge = Judge.of(bench, candidate, exam.stage());
    AtomicInteger done = new AtomicInteger();
    List<Verdict> cases = new ArrayList<>();
    Parallel.map(
            jobs,
            batches(),
            batch -> {
              List<Verdict> judged = judge.judge(batch);
              int total = exam.questions().size();
              progress.accept("trying programs: " + done.addAndGet(batch.size()) + " of " + total);
              return judged;
            })
        .forEach(cases::addAll);
    progress.accept("shrinking failures");
    String advice = SetupAdvice.advice(cases, judge, exam.tutorial());
    return new Results(
        exam,
        cases,
        Causes.of(cases, judge, advice == null ? effort : 0),
        advice,
        judge.neverFinishes());
  }

  private List<List<TestCase>> batches() {
    List<List<TestCase>> batches = new ArrayList<>();
    List<TestCase> batch = List.of();
    for (TestCase question : exam.questions()) {
      if (batch.size() % BATCH == 0
          || batch.get(0).sample().feature() != question.sample().feature()) {
        batch = new ArrayList<>();
        batches.add(batch);
      }
      batch.add(question);
    }
    return batches;
  }
}
