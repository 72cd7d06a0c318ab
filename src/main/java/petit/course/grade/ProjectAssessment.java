package petit.course.grade;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import petit.course.golden.CasePlan;
import petit.course.golden.CaseReport;
import petit.course.golden.CaseResult;
import petit.course.golden.CaseResult.CaseVerdict;
import petit.course.golden.CaseRunner;
import petit.course.golden.GoldenCase;
import petit.course.golden.MemoryErrors;
import petit.course.grade.Mark.GradingStatus;
import petit.course.judge.CrashLocator;
import petit.course.judge.Score;
import petit.course.judge.text.Colors;
import petit.course.work.Build;
import petit.course.work.CompilerUnderTest;

/**
 * Marks compilers with the cases of {@code petitc test}. Each folder of cases is a column.
 *
 * @param weights one for each column, in the order of {@link #columnsOf}
 */
public record ProjectAssessment(
    Path top, List<GoldenCase> cases, CasePlan plan, Map<String, Double> weights)
    implements Assessment {
  /** The names of the folders that have cases, as paths from the top folder. */
  public static List<String> columnsOf(Path top, List<GoldenCase> cases) {
    return cases.stream().map(it -> columnOf(top, it)).distinct().toList();
  }

  private static String columnOf(Path top, GoldenCase golden) {
    Path folder = Path.of(golden.folder()).toAbsolutePath().normalize();
    Path start = top.toAbsolutePath().normalize();
    return start.startsWith(folder)
        ? folder.toFile().getName()
        : start.relativize(folder).toString();
  }

  @Override
  public Outline outline() {
    List<String> columns = List.copyOf(weights.keySet());
    return new Outline("the project", columns, cases.size(), cases.size() + " cases", List.of());
  }

  @Override
  public boolean needsLlvm() {
    return cases.stream().anyMatch(plan::needsLlvm);
  }

  @Override
  public boolean isNamedBy(String folder) {
    return false;
  }

  @Override
  public CompilerUnderTest compilerIn(Build build, CompilerUnderTest given) throws IOException {
    return new CaseRunner(given, plan).compilerIn(build, cases);
  }

  @Override
  public Mark mark(CompilerUnderTest compiler) throws IOException {
    CaseRunner runner = new CaseRunner(compiler, plan);
    List<CaseResult> results = runner.runAll(cases, 1, done -> {});
    MemoryErrors crashes = new MemoryErrors(runner, new CrashLocator(null, Map.of()));
    CaseReport parts = new CaseReport(results, Map.of(), "");
    String report = parts.failures(crashes, Set.of(), Colors.NONE) + parts.counts(Colors.NONE);
    if (results.stream().allMatch(it -> it.verdict() == CaseVerdict.TIME_LIMIT_EXCEEDED)) {
      return Mark.zero(GradingStatus.TIMED_OUT, "The compiler finished on no case.\n\n" + report);
    }
    List<Score.Part> columns = new ArrayList<>();
    weights.forEach(
        (name, weight) -> {
          List<CaseResult> own =
              results.stream().filter(it -> columnOf(top, it.golden()).equals(name)).toList();
          columns.add(
              new Score.Part(
                  name, own.stream().filter(CaseResult::isAccepted).count(), own.size(), weight));
        });
    List<CaseResult> failed = results.stream().filter(it -> !it.isAccepted()).toList();
    String reason =
        failed.isEmpty()
            ? ""
            : "%s of %s cases fail; the first has the verdict %s"
                .formatted(failed.size(), cases.size(), failed.get(0).verdict());
    List<String> mistakes =
        failed.stream()
            .map(it -> columnOf(top, it.golden()) + "/" + it.golden().source().getFileName())
            .toList();
    return new Mark(GradingStatus.GRADED, new Score(columns), mistakes, reason, "", report);
  }
}
