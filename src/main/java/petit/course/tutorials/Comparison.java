package petit.course.tutorials;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import petit.course.judge.Fault;
import petit.course.judge.Judge;
import petit.course.judge.Verdict;
import petit.course.tutorials.Results.Remarks;
import petit.course.tutorials.answer.FaultKind;
import petit.course.tutorials.answer.Symptom;
import petit.course.tutorials.cause.Cause;
import petit.course.tutorials.cause.Causes;
import petit.course.tutorials.cause.SetupAdvice;
import petit.course.tutorials.exam.Exam;
import petit.course.tutorials.exam.Exam.TestCase;
import petit.course.work.Build;
import petit.course.work.CompilerUnderTest;
import petit.course.work.GrammarConflict;
import petit.host.Parallel;

/**
 * Runs the tests of an exam on a student's compiler, and finds the causes of its failures.
 *
 * @param jobs how many programs to try at once
 * @param batchSize how many programs a job takes at a time; they share one run of LLVM
 * @param shrinkRuns how many runs of the compiler to spend on shrinking a failure
 * @param progress receives short progress messages
 */
public record Comparison(
    Exam exam, int jobs, int batchSize, int shrinkRuns, Consumer<String> progress) {
  /**
   * Runs the comparison. Call it on a thread with a deep stack.
   *
   * @param build how the compiler was made, or null if petitc did not make it
   * @param needsCauses decides from the other results whether to spend time on finding the causes
   */
  public Results run(
      CompilerUnderTest compiler, @Nullable Build build, Predicate<Results> needsCauses)
      throws IOException {
    Judge judge = Judge.of(compiler, exam.tutorial(), build);
    AtomicInteger done = new AtomicInteger();
    Parallel.Job<List<TestCase>, List<Verdict>> job =
        batch -> {
          List<Verdict> ofBatch = judge.judge(batch);
          progress.accept(
              "trying programs: " + done.addAndGet(batch.size()) + " of " + exam.tests().size());
          return ofBatch;
        };
    List<Verdict> judged =
        Parallel.map(jobs, batches(), job).stream().flatMap(List::stream).toList();
    List<Verdict> verdicts = chargeEachSlipOnce(judged);
    Verdict harmless =
        judged.stream().filter(it -> it.shows(FaultKind.HARMLESS)).findFirst().orElse(null);
    String advice = SetupAdvice.advice(verdicts, judge, compiler);
    Remarks remarks =
        new Remarks(
            build == null ? List.of() : GrammarConflict.in(build),
            build == null ? List.of() : build.warnings(),
            harmless);
    Results results =
        new Results(exam, verdicts, List.of(), remarks, advice, judge.neverFinishes());
    if (!needsCauses.test(results)) {
      return results;
    }
    progress.accept("looking for the causes");
    // If the command is the wrong one, a single failure is enough to show what it prints.
    List<Cause> causes =
        advice == null
            ? Causes.of(verdicts, judge, shrinkRuns)
            : Causes.of(verdicts.stream().filter(it -> !it.passed()).limit(1).toList(), judge, 0);
    return new Results(exam, verdicts, causes, remarks, advice, judge.neverFinishes());
  }

  /** A slip in the output's format fails only the first program that shows it. */
  private static List<Verdict> chargeEachSlipOnce(List<Verdict> verdicts) {
    Set<Symptom> charged = new HashSet<>();
    List<Verdict> fair = new ArrayList<>();
    for (Verdict verdict : verdicts) {
      Fault fault = verdict.fault();
      boolean isRepeated =
          fault != null && fault.kind() == FaultKind.FORMAT && !charged.add(fault.symptom());
      fair.add(isRepeated || verdict.shows(FaultKind.HARMLESS) ? verdict.with(null) : verdict);
    }
    return fair;
  }

  private List<List<TestCase>> batches() {
    List<TestCase> tests = exam.tests();
    return IntStream.iterate(0, start -> start < tests.size(), start -> start + batchSize)
        .mapToObj(start -> tests.subList(start, Math.min(start + batchSize, tests.size())))
        .toList();
  }
}
