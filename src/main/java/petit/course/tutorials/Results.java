package petit.course.tutorials;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.course.judge.Score;
import petit.course.judge.Verdict;
import petit.course.tutorials.cause.Cause;
import petit.course.tutorials.exam.Exam;
import petit.course.tutorials.exam.Exam.TestCase;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.Sample;
import petit.course.work.GrammarConflict;

/**
 * What a comparison found.
 *
 * @param verdicts one for each test, or fewer if the compiler never finished
 * @param advice a hint for the top of the report, if the user seems to have given the wrong command
 *     or tutorial
 */
public record Results(
    Exam exam,
    List<Verdict> verdicts,
    List<Cause> causes,
    Remarks remarks,
    @Nullable String advice,
    boolean neverFinished) {
  /**
   * What is worth telling, though it costs no marks.
   *
   * @param warnings what flex, bison and the C compiler said about the student's own lines
   * @param harmless a program that passes with a {@link FaultKind#HARMLESS} fault, or null
   */
  public record Remarks(
      List<GrammarConflict> conflicts, List<String> warnings, @Nullable Verdict harmless) {}

  /** A program that was not tried, and why. */
  public record Skip(Sample sample, String reason) {}

  /** The results for the programs of one feature. */
  public record FeatureResults(Feature feature, List<Verdict> verdicts, List<Skip> skips) {
    public int size() {
      return verdicts.size() + skips.size();
    }

    public long passed() {
      return verdicts.stream().filter(Verdict::passed).count();
    }
  }

  public List<FeatureResults> groups() {
    Set<Sample> tried = verdicts.stream().map(Verdict::sample).collect(toSet());
    List<Skip> skips = new ArrayList<>();
    exam.tests().stream()
        .map(TestCase::sample)
        .filter(sample -> !tried.contains(sample))
        .forEach(sample -> skips.add(new Skip(sample, "the compiler never finished")));
    exam.unsuitable().forEach(sample -> skips.add(new Skip(sample, exam.whyUnsuitable())));
    return Stream.concat(exam.features().stream(), exam.unsuitable().stream().map(Sample::feature))
        .distinct()
        .map(
            feature ->
                new FeatureResults(
                    feature,
                    verdicts.stream().filter(it -> it.feature() == feature).toList(),
                    skips.stream().filter(it -> it.sample().feature() == feature).toList()))
        .toList();
  }

  public long passed() {
    return verdicts.stream().filter(Verdict::passed).count();
  }

  /** Includes the programs that were not tried. */
  public int total() {
    return exam.tests().size() + exam.unsuitable().size();
  }

  /**
   * The programs of a feature that count. None do if every valid program failed, so a compiler
   * earns nothing by rejecting everything.
   */
  public Score.Part part(Feature feature) {
    long asked = exam.tests().stream().filter(it -> it.sample().feature() == feature).count();
    long passed = verdicts.stream().filter(it -> it.feature() == feature && it.passed()).count();
    boolean counts = !Verdict.allValidFailed(verdicts);
    return new Score.Part(feature.toString(), counts ? passed : 0, asked, exam.weight(feature));
  }

  public Score score() {
    return new Score(exam.features().stream().map(this::part).toList());
  }

  public boolean allPassed() {
    return !neverFinished && verdicts.stream().allMatch(Verdict::passed);
  }
}
