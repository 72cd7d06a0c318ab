package petit.course.tutorials;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import petit.course.judge.CrashLocator;
import petit.course.judge.Judge;
import petit.course.judge.Outcome;
import petit.course.judge.Problem.Kind;
import petit.course.judge.Suite;
import petit.course.judge.text.Colors;
import petit.course.tutorials.cause.Causes;
import petit.course.tutorials.cause.Evidence;
import petit.course.tutorials.cause.SetupAdvice;
import petit.course.tutorials.exam.Cause;
import petit.course.tutorials.exam.Exam;
import petit.course.tutorials.exam.Exercise;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.TestCase;
import petit.course.tutorials.exam.Tutorial;
import petit.course.tutorials.exam.TutorialRunner;
import petit.course.tutorials.report.Results;
import petit.course.tutorials.report.Results.Remarks;
import petit.course.tutorials.report.TextReport;
import petit.course.work.Build;
import petit.course.work.CompilerUnderTest;
import petit.course.work.Goal;
import petit.course.work.GrammarConflict;
import petit.host.Parallel;

/** Runs an exam on a student's compiler, and finds the causes of its failures. */
public record Comparison(Exam exam, long seed) implements Suite {
  /**
   * How much of the machine and of the user's time a comparison may take.
   *
   * @param batchSize how many programs a job takes at a time; they share one run of LLVM
   * @param shrinkRuns how many runs of the compiler to spend on shrinking a failure
   * @param hangsAllowed see {@link Judge}
   */
  public record Effort(int jobs, int batchSize, int shrinkRuns, int hangsAllowed) {}

  /** For a mark. The other cores have other submissions, and the focused programs are small. */
  private static final Effort MARKING = new Effort(1, 128, 16, Judge.RUN_ALL);

  /**
   * Runs the programs. Call it on a thread with a deep stack.
   *
   * @param build how the compiler was made, or null if petitc did not make it
   * @param needsCauses decides from the other results whether to spend time on finding the causes
   * @param progress receives short progress messages
   */
  public Results run(
      CompilerUnderTest compiler,
      @Nullable Build build,
      Effort effort,
      Predicate<Results> needsCauses,
      Consumer<String> progress)
      throws IOException {
    Tutorial tutorial = exam.tutorial();
    TutorialRunner runner = new TutorialRunner(compiler, tutorial);
    List<Outcome<TestCase>> judged =
        judge(runner, new Judge<>(runner, compiler, effort.hangsAllowed()), effort, progress);
    List<Outcome<TestCase>> outcomes = countEachFormatErrorOnce(judged);
    Remarks remarks =
        new Remarks(
            build == null ? List.of() : GrammarConflict.in(build),
            build == null ? List.of() : build.warnings(),
            judged.stream().filter(it -> it.shows(Kind.HARMLESS)).findFirst().orElse(null));
    String advice = SetupAdvice.advice(outcomes, tutorial, compiler);
    Results results = new Results(exam, outcomes, List.of(), remarks, advice);
    if (!needsCauses.test(results)) {
      return results;
    }
    progress.accept("looking for the causes");
    Judge<TestCase> runsAll = new Judge<>(runner, compiler, Judge.RUN_ALL);
    // If the command is the wrong one, a single failure is enough to show what it prints.
    List<Cause> found =
        advice == null
            ? Causes.of(outcomes, tutorial, runsAll, effort.shrinkRuns())
            : Causes.of(
                outcomes.stream().filter(it -> !it.passed()).limit(1).toList(),
                tutorial,
                runsAll,
                0);
    Evidence evidence = new Evidence(compiler, runner, tutorial, new CrashLocator(build, Map.of()));
    return new Results(exam, outcomes, Parallel.map(1, found, evidence::addTo), remarks, advice);
  }

  /** The outcomes of the programs that were run. */
  private List<Outcome<TestCase>> judge(
      TutorialRunner runner, Judge<TestCase> judge, Effort effort, Consumer<String> progress)
      throws IOException {
    if (!runner.finishesPlainPrograms()) {
      // If it also hangs on the first program of each feature, the others would only take time.
      Set<Feature> seen = new HashSet<>();
      List<TestCase> firstOnes =
          exam.tests().stream().filter(it -> seen.add(it.feature())).toList();
      List<Outcome<TestCase>> outcomes = judge.judgeAll(firstOnes, effort.jobs(), 1, done -> {});
      if (SetupAdvice.neverFinishes(outcomes)) {
        return outcomes;
      }
    }
    IntConsumer counter =
        done -> progress.accept("trying programs: " + done + " of " + exam.tests().size());
    return judge.judgeAll(exam.tests(), effort.jobs(), effort.batchSize(), counter).stream()
        .filter(Outcome::wasRun)
        .toList();
  }

  /** A mistake in the output's format fails only the first program that shows it. */
  private static List<Outcome<TestCase>> countEachFormatErrorOnce(
      List<Outcome<TestCase>> outcomes) {
    Set<Object> counted = new HashSet<>();
    List<Outcome<TestCase>> fair = new ArrayList<>();
    for (Outcome<TestCase> outcome : outcomes) {
      boolean isRepeated = outcome.shows(Kind.FORMAT) && !counted.add(outcome.failure().symptom());
      fair.add(isRepeated || outcome.shows(Kind.HARMLESS) ? outcome.with(null) : outcome);
    }
    return fair;
  }

  @Override
  public Outline outline() {
    int size = exam.tests().size();
    String title = "tutorial " + exam.tutorial().number();
    return new Outline(
        title,
        title,
        exam.features().stream().map(Feature::toString).toList(),
        exam.features().stream().map(exam::weight).toList(),
        exam.features().stream().filter(exam.tutorial()::isEarlier).map(Feature::toString).toList(),
        size,
        size + " programs, from seed " + seed,
        exam.tests().stream()
            .map(it -> exam.tutorial().exercise(it.sample()))
            .filter(it -> !it.number().isEmpty())
            .map(Exercise::toString)
            .distinct()
            .toList());
  }

  @Override
  public String fingerprint() {
    // The names of the teacher's files are left out, since they depend on the current folder.
    return exam.weights()
        + " "
        + seed
        + exam.tests().stream()
            .map(TestCase::sample)
            .map(it -> List.of(it.feature(), it.text(), it.input()))
            .toList();
  }

  @Override
  public List<String> commands() {
    return List.of();
  }

  @Override
  public Goal goal() {
    return Goal.tutorial(exam.tutorial().number());
  }

  @Override
  public boolean needsLlvm() {
    return exam.needsLlvm();
  }

  @Override
  public CompilerUnderTest compilerIn(Build build, CompilerUnderTest given) throws IOException {
    return Solution.of(build, given, exam.tutorial()).compiler();
  }

  @Override
  public Summary mark(CompilerUnderTest compiler, boolean explains) throws IOException {
    Results results =
        run(compiler, null, MARKING, it -> explains || it.score().percent() == 0, line -> {});
    String remark =
        results.passed() > 0 && Exam.allValidFailed(results.outcomes())
            ? "\nThe programs that pass are all invalid ones. They earn no marks while every valid program fails.\n"
            : "";
    String reason =
        results.advice() != null
            ? results.advice().replace('\n', ' ')
            : results.causes().stream()
                .findFirst()
                .map(it -> it.exercise().inSentence() + ": " + it.fault().headline())
                .orElse("");
    List<String> mistakes =
        results.causes().stream().map(it -> it.exercise().toString()).distinct().toList();
    return new Summary(
        results.score(),
        SetupAdvice.neverFinishes(results.outcomes()),
        mistakes,
        reason,
        TextReport.of(results, Colors.NONE) + remark,
        TextReport.of(results.withoutFiles(), Colors.NONE) + remark);
  }
}
