package petit.course.golden;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.function.IOPredicate;
import org.jspecify.annotations.Nullable;
import petit.course.judge.CrashLocator;
import petit.course.judge.text.Detail;
import petit.course.work.CompilerUnderTest;
import petit.course.work.SanitizerReport;
import petit.host.Parallel;
import petit.process.RunResult;

/** Finds where the compiler crashes or misuses memory, and a small input that shows it. */
public record MemoryErrors(CaseRunner runner, CrashLocator locator) {
  private static final Duration TIME_TO_SHRINK = Duration.ofSeconds(4);

  /**
   * The first memory error in each case that has one.
   *
   * @param all whether to look at every case, or only at those on which the compiler crashed
   */
  public Map<Path, SanitizerReport> find(List<CaseResult> results, boolean all, int jobs)
      throws IOException {
    List<GoldenCase> suspects =
        results.stream()
            .filter(it -> it.verdict() != CaseResult.CaseVerdict.TIME_LIMIT_EXCEEDED)
            .filter(
                it -> it.crashStatus() != 0 || (all && runner.plan().needsCompiler(it.golden())))
            .map(CaseResult::golden)
            .toList();
    Map<Path, SanitizerReport> found = new ConcurrentHashMap<>();
    Parallel.map(
        jobs,
        suspects,
        golden -> {
          SanitizerReport report =
              locator.locate(command(golden), Files.readAllBytes(golden.source()));
          if (report != null) {
            found.put(golden.source(), report);
          }
          return golden;
        });
    return found;
  }

  /**
   * The place, and a few lines of the source that fail there. {@code report} is from {@link #find}.
   */
  List<Detail> explain(CaseResult result, @Nullable SanitizerReport report) throws IOException {
    CompilerUnderTest command = command(result.golden());
    byte[] source = Files.readAllBytes(result.golden().source());
    IOPredicate<byte[]> same =
        input -> {
          if (report == null) {
            RunResult run = command.run(input, command.limit());
            return run.crashed() && run.status() == result.crashStatus();
          }
          SanitizerReport other = locator.locate(command, input);
          return other != null
              && other.error().equals(report.error())
              && other.places().stream().findFirst().equals(report.places().stream().findFirst());
        };
    byte[] shrunk = LineShrinker.shrink(source, same, TIME_TO_SHRINK);
    return List.of(
        new Detail("where", report != null ? report.text() : locator.describe(command, source)),
        new Detail(
            "shrunk to", shrunk.length == 0 ? "(an empty file)" : OutputDiff.decode(shrunk)));
  }

  private CompilerUnderTest command(GoldenCase golden) {
    return runner.plan().command(golden, runner.compiler());
  }
}
