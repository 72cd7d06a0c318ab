package petit.course.tutorials.report;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.course.judge.Case;
import petit.course.judge.Outcome;
import petit.course.judge.Score;
import petit.course.judge.text.Colors;
import petit.course.judge.text.Detail;
import petit.course.report.JunitXml;
import petit.course.tutorials.exam.Cause;
import petit.course.tutorials.exam.Exam;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.Sample;
import petit.course.tutorials.exam.TestCase;
import petit.course.work.GrammarConflict;

/**
 * What a comparison found.
 *
 * @param outcomes one for each program that was run
 * @param advice a hint for the top of the report, if the user seems to have given the wrong command
 *     or tutorial
 */
public record Results(
    Exam exam,
    List<Outcome<TestCase>> outcomes,
    List<Cause> causes,
    Remarks remarks,
    @Nullable String advice) {
  /**
   * What is worth telling, though it costs no marks.
   *
   * @param warnings what flex, bison and the C compiler said about the student's own lines
   * @param harmless a program that passes with a harmless fault, or null
   */
  public record Remarks(
      List<GrammarConflict> conflicts,
      List<String> warnings,
      @Nullable Outcome<TestCase> harmless) {}

  /** The programs that were not run, each with the reason. */
  public List<Outcome<Sample>> notRun() {
    Set<Sample> tried = outcomes.stream().map(it -> it.test().sample()).collect(toSet());
    return Stream.concat(
            exam.tests().stream()
                .map(TestCase::sample)
                .filter(it -> !tried.contains(it))
                .map(it -> Outcome.notRun(it, "programs like it did not finish in time")),
            exam.unsuitable().stream().map(it -> Outcome.notRun(it, exam.whyUnsuitable())))
        .toList();
  }

  /** False if programs were left out because of hangs. Then there is no score. */
  public boolean isComplete() {
    return outcomes.size() == exam.tests().size();
  }

  public long passed() {
    return outcomes.stream().filter(Outcome::passed).count();
  }

  /** Includes the programs that were not run. */
  public int total() {
    return exam.tests().size() + exam.unsuitable().size();
  }

  /**
   * The programs of a feature that count. None do if every valid program failed, so a compiler
   * earns nothing by rejecting everything.
   */
  public Score.Part part(Feature feature) {
    long asked = exam.tests().stream().filter(it -> it.feature() == feature).count();
    long passed =
        outcomes.stream().filter(it -> it.test().feature() == feature && it.passed()).count();
    return new Score.Part(
        feature.toString(),
        Exam.allValidFailed(outcomes) ? 0 : passed,
        asked,
        exam.weight(feature));
  }

  public Score score() {
    return new Score(exam.features().stream().map(this::part).toList());
  }

  public boolean allPassed() {
    return passed() == exam.tests().size();
  }

  /** These results, without the user's own programs and all that was shrunk from them. */
  public Results withoutFiles() {
    Predicate<TestCase> isBuiltIn = it -> !it.sample().isFile();
    Outcome<TestCase> harmless = remarks.harmless();
    return new Results(
        new Exam(
            exam.tutorial(),
            exam.tests().stream().filter(isBuiltIn).toList(),
            List.of(),
            exam.weights()),
        outcomes.stream().filter(it -> isBuiltIn.test(it.test())).toList(),
        causes.stream()
            .filter(
                it -> isBuiltIn.test(it.smallest()) && isBuiltIn.test(it.failures().get(0).test()))
            .toList(),
        new Remarks(
            remarks.conflicts(),
            remarks.warnings(),
            harmless != null && isBuiltIn.test(harmless.test()) ? harmless : null),
        advice);
  }

  public String junit() {
    List<Outcome<? extends Case>> all = new ArrayList<>(outcomes);
    all.addAll(notRun());
    return JunitXml.of(
        "petitc compare",
        all,
        test ->
            causes.stream()
                .filter(it -> it.failures().get(0).test().equals(test))
                .map(it -> new Detail("shrunk to", TextReport.cause(it, Colors.NONE)))
                .toList());
  }
}
