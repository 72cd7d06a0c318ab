package petit.course.grade;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.compiler.text.Resources;
import petit.course.build.BuildException;
import petit.course.build.Builder;
import petit.course.grade.Mark.GradingStatus;
import petit.course.grade.intake.Submission;
import petit.course.grade.intake.WorkingCopy;
import petit.course.run.CompilerUnderTest;
import petit.files.Folders;
import petit.host.Parallel;
import petit.host.ToolException;
import petit.process.DiskFull;
import petit.process.Sandbox;
import petit.process.Supervisor;
import petit.process.Supervisor.OutOfTime;
import petit.process.Workspace;

/**
 * Marks submissions, and keeps the machine's faults out of the marks. Several threads may share it.
 *
 * @param sandbox for all of the students' code, or null
 * @param compiler how to run a submission's compiler; its command is empty if the teacher gave none
 * @param build a command line, or the empty string
 */
public record Grader(
    Builder builder,
    @Nullable Sandbox sandbox,
    Assessment assessment,
    CompilerUnderTest compiler,
    String build) {
  /** If this much space was free and a submission still ran out, the submission is at fault. */
  private static final int ENOUGH_BYTES = 512 << 20;

  private enum Turn {
    WITH_OTHERS,
    ALONE
  }

  /** Throws if the machine does not work, because otherwise every student would get a 0. */
  public void checkMachine(Consumer<String> warnings) throws IOException {
    if (!build.isBlank() || compiler.command().contains("./")) {
      builder.harness().workspace().disk().requireRunnable();
    }
    MachineCheck.run(
        builderWith(enclosed()), compiler.command().isEmpty() && build.isBlank(), warnings);
  }

  private Supervisor enclosed() {
    return builder.harness().supervisor().in(sandbox);
  }

  private Builder builderWith(Supervisor supervisor) {
    return new Builder(builder.harness().with(supervisor), builder.limit());
  }

  /**
   * Marks a class, and puts each mark in the book. Call it on a thread with a deep stack.
   *
   * <p>One submission may fill the disk or slow the others down. So each one that meets a time
   * limit or a full disk is marked again at the end, alone.
   *
   * @param step is called when a submission is finished
   * @throws ToolException after all the others are marked, if the machine could not mark some
   */
  public void gradeAll(List<Submission> submissions, int jobs, Gradebook book, Runnable step)
      throws IOException {
    Set<Integer> toRetry = new ConcurrentSkipListSet<>();
    Parallel.map(
        jobs,
        IntStream.range(0, submissions.size()).boxed().toList(),
        index -> {
          try {
            book.add(grade(submissions.get(index), Turn.WITH_OTHERS));
          } catch (OutOfTime | ToolException e) {
            return toRetry.add(index);
          } catch (BuildException e) {
            book.addFault(submissions.get(index), e);
          }
          step.run();
          return true;
        });
    for (int index : toRetry) {
      try {
        book.add(grade(submissions.get(index), Turn.ALONE));
      } catch (BuildException | ToolException e) {
        book.addFault(submissions.get(index), e);
      }
      step.run();
    }
    book.requireNoFault();
  }

  /** Throws {@link BuildException} if the submission needs a tool that the machine lacks. */
  private MarkRow grade(Submission submission, Turn turn) throws IOException {
    Workspace workspace = builder.harness().workspace();
    Builder own = builderWith(turn == Turn.ALONE ? enclosed() : enclosed().throwingAtTimeOut());
    Set<String> notes = new LinkedHashSet<>();
    Path scratch = workspace.newFolder();
    Mark mark = Mark.zero(GradingStatus.DID_NOT_RUN, "stopped: the disk is full\n");
    try {
      mark = mark(submission, scratch, own, notes::add);
      if (!mark.isGraded()) {
        workspace.disk().requireNotFull(mark.details());
      }
    } catch (DiskFull e) {
      Folders.delete(scratch);
      if (turn != Turn.ALONE
          || workspace.disk().freeBytes() < ENOUGH_BYTES
          || mark.status() == GradingStatus.BAD_ARCHIVE) {
        throw e;
      }
      notes.add("found that this submission writes more than a file or the disk can hold");
    } finally {
      Folders.delete(scratch);
    }
    workspace.requireOpen();
    String arithmetic = mark.isGraded() ? mark.exact().explain() : "";
    String version = Resources.text("version.txt").strip();
    String method =
        "Marked by petitc %s, with %s".formatted(version, assessment.outline().programs())
            + (build.isBlank() ? "." : " and the build `" + build + "`.");
    return new MarkRow(
        submission.name(), mark.introducedBy(arithmetic + method), List.copyOf(notes));
  }

  private Mark mark(Submission submission, Path scratch, Builder own, Consumer<String> notes)
      throws IOException {
    WorkingCopy copy = null;
    try {
      copy = submission.copyTo(scratch, notes);
      return new Marker(
              new FolderMarker(own, assessment, compiler.with(own.harness()), build, notes))
          .mark(copy);
    } catch (InterruptedIOException | BuildException e) {
      throw e;
    } catch (DiskFull e) {
      // No code of the student's has run while the files are still being unpacked.
      throw copy == null ? new ToolException(String.valueOf(e.getMessage())) : e;
    } catch (IOException e) {
      return copy == null
          ? Mark.zero(GradingStatus.BAD_ARCHIVE, Printable.lines("refused: " + e.getMessage()))
          : Mark.zero(GradingStatus.DID_NOT_RUN, Printable.lines("stopped: " + e.getMessage()));
    }
  }
}
