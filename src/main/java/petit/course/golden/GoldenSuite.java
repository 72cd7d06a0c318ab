package petit.course.golden;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;
import petit.compiler.diagnostic.Printable;
import petit.course.judge.Judge;
import petit.course.judge.Outcome;
import petit.course.judge.Problem.Kind;
import petit.course.judge.Score;
import petit.course.judge.Suite;
import petit.course.judge.text.Colors;
import petit.course.work.Build;
import petit.course.work.CompilerUnderTest;
import petit.course.work.CompilerUnderTest.CannotStart;
import petit.course.work.Goal;

/**
 * Folders of cases, and how each is run. For a mark, each folder is a column.
 *
 * @param weights one for each column, in the order of {@link #columnsOf}
 */
public record GoldenSuite(
    Path top, List<GoldenCase> cases, CasePlan plan, Map<String, Double> weights) implements Suite {
  private static final int CASES_TO_RECOGNISE = 5;

  /** A suite that gives no mark. */
  public GoldenSuite(List<GoldenCase> cases, CasePlan plan) {
    this(Path.of("."), cases, plan, Map.of());
  }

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
    String title = "the project";
    return new Outline(
        title,
        goal().number() == 0 ? title : "meta " + goal().number() + " of " + title,
        List.copyOf(weights.keySet()),
        List.copyOf(weights.values()),
        List.of(),
        cases.size(),
        cases.size() + " cases",
        List.of());
  }

  @Override
  public String fingerprint() throws IOException {
    StringBuilder text = new StringBuilder(weights.toString());
    for (GoldenCase golden : cases) {
      text.append('\n').append(columnOf(top, golden)).append(' ').append(plan.fingerprint(golden));
      for (Path file : golden.files()) {
        if (Files.isRegularFile(file)) {
          text.append(' ')
              .append(file.getFileName())
              .append(DigestUtils.sha256Hex(Files.readAllBytes(file)));
        }
      }
    }
    return text.toString();
  }

  @Override
  public List<String> commands() {
    return plan.rules().stream().map(CaseRule::command).toList();
  }

  @Override
  public Goal goal() {
    Set<Integer> stages = cases.stream().map(GoldenCase::meta).collect(toSet());
    return Goal.project(stages.size() == 1 ? stages.iterator().next() : 0);
  }

  @Override
  public boolean needsLlvm() {
    return cases.stream().anyMatch(plan::needsLlvm);
  }

  @Override
  public CompilerUnderTest compilerIn(Build build, CompilerUnderTest given) throws IOException {
    CompilerUnderTest inCopy = given.in(build.copies());
    return given.command().isEmpty()
        ? inCopy.withCommand(build.compiler(it -> acceptsSome(inCopy.withCommand(it))))
        : inCopy;
  }

  /** Whether one of the first few cases passes. It tells a compiler from another executable. */
  private boolean acceptsSome(CompilerUnderTest compiler) throws IOException {
    try {
      return judge(
              cases.stream().filter(plan::needsCompiler).limit(CASES_TO_RECOGNISE).toList(),
              compiler)
          .stream()
          .anyMatch(Outcome::passed);
    } catch (CannotStart e) {
      return false;
    }
  }

  private List<Outcome<GoldenCase>> judge(List<GoldenCase> some, CompilerUnderTest compiler)
      throws IOException {
    return new Judge<>(new GoldenRunner(compiler, plan, Set.of()), compiler, Judge.RUN_ALL)
        .judge(some);
  }

  @Override
  public Summary mark(CompilerUnderTest compiler, boolean explains) throws IOException {
    List<Outcome<GoldenCase>> outcomes = judge(cases, compiler);
    List<Score.Part> columns = new ArrayList<>();
    StringBuilder verdicts = new StringBuilder();
    weights.forEach(
        (name, weight) -> {
          List<Outcome<GoldenCase>> own =
              outcomes.stream().filter(it -> columnOf(top, it.test()).equals(name)).toList();
          columns.add(
              new Score.Part(
                  name, own.stream().filter(Outcome::passed).count(), own.size(), weight));
          verdicts.append(Printable.lines(CaseReport.verdicts(name, own)));
        });
    List<Outcome<GoldenCase>> failed = outcomes.stream().filter(it -> !it.passed()).toList();
    String reason =
        failed.isEmpty()
            ? ""
            : "%s of %s cases fail; the first has the verdict %s"
                .formatted(failed.size(), cases.size(), Verdict.of(failed.get(0).fault()));
    List<String> mistakes =
        failed.stream()
            .map(it -> columnOf(top, it.test()) + "/" + it.test().source().getFileName())
            .toList();
    CaseReport report =
        new CaseReport(outcomes, List.of(), new GoldenRunner(compiler, plan, Set.of()), "");
    boolean neverFinished = outcomes.stream().allMatch(it -> it.shows(Kind.TIMED_OUT));
    return new Summary(
        new Score(columns),
        neverFinished,
        mistakes,
        reason,
        report.failures(any -> List.of(), Colors.NONE) + report.counts(Colors.NONE),
        verdicts.toString());
  }
}
