package petit.course.grade;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import petit.course.grade.Mark.GradingStatus;
import petit.course.judge.Verdict;
import petit.course.judge.text.Colors;
import petit.course.tutorials.Comparison;
import petit.course.tutorials.Results;
import petit.course.tutorials.Solution;
import petit.course.tutorials.TextReport;
import petit.course.tutorials.exam.Exam;
import petit.course.tutorials.exam.Exercise;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.Tutorial;
import petit.course.work.Build;
import petit.course.work.CompilerUnderTest;

/**
 * Marks compilers with the programs of {@code petitc compare}.
 *
 * @param explainsAll whether to find the causes of all lost marks. Otherwise only a 0 is explained.
 */
public record TutorialAssessment(Exam exam, long seed, boolean explainsAll) implements Assessment {
  /** Few runs are spent on shrinking, because the focused programs are already small. */
  private static final int SHRINK_RUNS = 16;

  /** The other cores have other submissions, so a whole exam is usually one batch. */
  private static final int BATCH_SIZE = 128;

  @Override
  public Outline outline() {
    int size = exam.tests().size();
    return new Outline(
        "tutorial " + exam.tutorial().number(),
        exam.features().stream().map(Feature::toString).toList(),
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
  public boolean needsLlvm() {
    return exam.needsLlvm();
  }

  @Override
  public boolean isNamedBy(String folder) {
    return folder.matches(
        "(?is)(?:.*[/ _-])?(?:p|pl|t|tp|tut\\w*|ficha|aula|lab|ex\\w*)?[ _-]?0?"
            + exam.tutorial().number()
            + "(?:[^\\d.].*|\\.[a-z].*)?");
  }

  @Override
  public CompilerUnderTest compilerIn(Build build, CompilerUnderTest given) throws IOException {
    return Solution.of(build, given, exam.tutorial()).compiler();
  }

  @Override
  public Mark mark(CompilerUnderTest compiler) throws IOException {
    Results results =
        new Comparison(exam, 1, BATCH_SIZE, SHRINK_RUNS, line -> {})
            .run(compiler, null, it -> explainsAll || it.score().percent() == 0);
    String report = TextReport.of(results, Colors.NONE);
    if (results.neverFinished()) {
      return Mark.zero(GradingStatus.TIMED_OUT, report);
    } else if (results.passed() > 0 && Verdict.allValidFailed(results.verdicts())) {
      report +=
          "\nThe programs that pass are all invalid ones. They earn no marks while every valid program fails.\n";
    }
    String reason =
        results.advice() != null
            ? results.advice().replace('\n', ' ')
            : results.causes().stream()
                .findFirst()
                .map(it -> it.exercise().inSentence() + ": " + it.headline())
                .orElse("");
    return new Mark(
        GradingStatus.GRADED,
        results.score(),
        results.causes().stream().map(it -> it.exercise().toString()).distinct().toList(),
        reason,
        doubt(results),
        report);
  }

  /** Earlier work, or the skeleton, can earn marks by itself. */
  private String doubt(Results results) {
    Tutorial tutorial = exam.tutorial();
    Predicate<Exercise> isOwn = it -> it.number().startsWith(tutorial.number() + ".");
    Map<Exercise, Boolean> passes =
        results.verdicts().stream()
            .collect(
                Collectors.toMap(
                    it -> tutorial.exercise(it.sample()), Verdict::passed, Boolean::logicalAnd));
    passes.keySet().removeIf(isOwn.negate());
    if (passes.isEmpty() || passes.containsValue(true) || results.score().percent() == 0) {
      return "";
    }
    String old =
        exam.features().stream()
            .filter(it -> !isOwn.test(tutorial.exercise(it)) && exam.worth(it) > 0)
            .map(it -> it + "=0")
            .collect(joining(","));
    return "gets %s, but completes none of the exercises of tutorial %s"
            .formatted(results.score().percent(), tutorial.number())
        + (old.isEmpty() ? "" : "; to count only those, give --weights " + old);
  }
}
