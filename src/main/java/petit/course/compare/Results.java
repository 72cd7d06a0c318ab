package petit.course.compare;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.course.compare.cause.Cause;
import petit.course.compare.exam.Exam;
import petit.course.compare.exam.Exam.TestCase;
import petit.course.compare.exam.Feature;
import petit.course.compare.exam.Sample;
import petit.course.compare.trial.Verdict;

/**
 * What a comparison found.
 *
 * @param cases the programs that were tried, which are all unless the compiler never finished
 * @param advice what to say first, if the command or the tutorial seems to be the wrong one
 */
public record Results(
    Exam exam,
    List<Verdict> cases,
    List<Cause> causes,
    @Nullable String advice,
    boolean neverFinished) {

  /** A program that was not tried, and why. */
  public record Skip(Sample sample, String reason) {}

  /** A feature's programs. */
  public record FeatureResults(Feature feature, List<Verdict> cases, List<Skip> skips) {
    public int size() {
      return cases.size() + skips.size();
    }

    public long passed() {
      return cases.stream().filter(Verdict::passed).count();
    }

    public long failed() {
      return cases.size() - passed();
    }
  }

  public List<FeatureResults> groups() {
    Set<Sample> tried = cases.stream().map(Verdict::sample).collect(toSet());
    List<Skip> skips = new ArrayList<>();
    exam.questions().stream()
        .map(TestCase::sample)
        .filter(sample -> !tried.contains(sample))
        .forEach(sample -> skips.add(new Skip(sample, "the compiler never finished")));
    exam.unsuited().forEach(sample -> skips.add(new Skip(sample, exam.whyUnsuited())));
    return Stream.concat(exam.features().stream(), exam.unsuited().stream().map(Sample::feature))
        .distinct()
        .map(
            feature ->
                new FeatureResults(
                    feature,
                    cases.stream().filter(it -> it.sample().feature() == feature).toList(),
                    skips.stream().filter(it -> it.sample().feature() == feature).toList()))
        .toList();
  }

  public boolean allPassed() {
    return !neverFinished && cases.stream().allMatch(Verdict::passed);
  }
}
