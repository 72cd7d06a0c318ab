package petit.course.grade;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.build.Builder;
import petit.course.compare.Comparison;
import petit.course.compare.Results;
import petit.course.compare.Weights;
import petit.course.compare.cause.Cause;
import petit.course.compare.exam.Exam;
import petit.course.compare.exam.Feature;
import petit.course.compare.report.TextReport;
import petit.course.grade.Mark.GradingStatus;
import petit.course.grade.intake.Submission;
import petit.course.run.Colors;
import petit.course.run.CompilerUnderTest;
import petit.course.run.CompilerUnderTest.CannotStart;
import petit.course.run.TestHarness;
import petit.host.tools.Supervisor.RunResult;
import petit.host.tools.Supervisor.StopReason;
import petit.host.tools.ToolException;
import petit.host.tools.Workspace;

/**
 * Marks submissions: copies each one, builds it, and runs the exam. Several threads may share it.
 *
 * @param compiler how to run a submission's compiler; its folder is ignored
 * @param build a command line, or the empty string
 */
public record Grader(
    Builder builder, Exam exam, Weights weights, CompilerUnderTest compiler, String build) {
  /** Few runs are spent on shrinking, because the focused programs are already small. */
  private static final int SHRINK_RUNS = 16;

  /** If this much space was free and a build still ran out, the build is at fault. */
  private static final int BUILD_BYTES = 1 << 20;

  /** Throws if the sandbox does not work, because otherwise every student would get a 0. */
  public void checkSandbox() throws IOException {
    RunResult run = builder.run("exit 0", builder.harness().workspace().newFolder());
    if (run.status() != 0) {
      throw new ToolException(
          "cannot run a command behind " + compiler.shell().prefix() + "\n" + Builder.log(run));
    }
  }

  /**
   * Marks a submission. Call it on a thread with a deep stack.
   *
   * @param alone whether no other submission is being marked
   * @return null if it may have failed because another submission filled the disk; the caller
   *     should then try it again alone
   */
  public @Nullable Mark grade(Submission submission, boolean alone) throws IOException {
    Workspace workspace = builder.harness().workspace();
    ToolException earlierError = workspace.lastWriteError();
    Mark mark;
    Path scratch;
    try {
      scratch = workspace.newFolder();
    } catch (ToolException e) {
      if (alone) {
        throw e;
      }
      return null;
    }
    try {
      mark = buildAndCompare(submission, scratch);
      if (mark.status() != GradingStatus.GRADED) {
        workspace.checkSpace(mark.details());
      }
    } finally {
      Workspace.delete(scratch);
    }
    workspace.requireOpen();
    boolean graded = mark.status() == GradingStatus.GRADED;
    ToolException error = workspace.lastWriteError();
    if (error == null || error.equals(earlierError) || (graded && mark.mistakes().isEmpty())) {
      return mark;
    } else if (!alone) {
      return null;
    } else if (mark.status() == GradingStatus.BAD_ARCHIVE) {
      throw error;
    }
    // Its files are deleted now. If there is enough space again, this submission filled the disk.
    workspace.requireSpace(graded ? TestHarness.ANSWER_BYTES : BUILD_BYTES);
    return mark;
  }

  private Mark buildAndCompare(Submission submission, Path scratch) throws InterruptedIOException {
    String name = submission.name();
    GradingStatus statusOnError = GradingStatus.BAD_ARCHIVE;
    try {
      Path top = submission.copyTo(scratch);
      statusOnError = GradingStatus.DID_NOT_RUN;
      RunResult run = build.isBlank() ? null : builder.run(build, top);
      if (run != null && (run.stopReason() != StopReason.EXITED || run.status() != 0)) {
        String failure = String.valueOf(builder.failure(build, run).getMessage());
        return Mark.zero(name, GradingStatus.DID_NOT_BUILD, Printable.lines(failure));
      }
      return mark(
          name,
          new Comparison(builder.harness(), exam, 1, SHRINK_RUNS, line -> {})
              .run(compiler.in(top), null));
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      String what =
          statusOnError == GradingStatus.BAD_ARCHIVE
              ? "refused: "
              : e instanceof CannotStart ? "" : "stopped: ";
      return Mark.zero(name, statusOnError, Printable.lines(what + e.getMessage()));
    }
  }

  private Mark mark(String name, Results results) {
    String report = TextReport.of(results, Colors.NONE);
    if (results.neverFinished()) {
      return Mark.zero(name, GradingStatus.TIMED_OUT, report);
    }
    Map<Feature, Integer> features = new EnumMap<>(Feature.class);
    exam.features()
        .forEach(it -> features.put(it, Weights.floor(100 * Weights.share(results, it))));
    return new Mark(
        name,
        GradingStatus.GRADED,
        Weights.floor(weights.score(results)),
        features,
        results.causes().stream().map(Cause::exercise).distinct().toList(),
        report);
  }
}
