package petit.course.grade;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.build.BuildException;
import petit.course.build.Builder;
import petit.course.grade.Mark.GradingStatus;
import petit.course.grade.intake.Submission;
import petit.course.grade.intake.WorkingCopy;
import petit.course.run.CompilerUnderTest;
import petit.host.ToolException;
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

  /** Throws if the machine does not work, because otherwise every student would get a 0. */
  public void checkMachine() throws IOException {
    if (!build.isBlank() || compiler.command().contains("./")) {
      builder.harness().workspace().requireRunnable();
    }
    MachineCheck.run(newBuilder(true), compiler.command().isEmpty() && build.isBlank());
  }

  private Builder newBuilder(boolean lastTry) {
    Supervisor enclosed = builder.harness().supervisor().in(sandbox);
    Supervisor supervisor = lastTry ? enclosed : enclosed.stoppingAtTimeOut();
    return new Builder(builder.harness().with(supervisor), builder.shell(), builder.limit());
  }

  /**
   * Marks a submission. Call it on a thread with a deep stack.
   *
   * @param lastTry whether this is the second try, during which no other submission is marked
   * @return null if it met a time-out, or lost marks to a full disk, and so deserves a second try
   * @throws BuildException if it needs a tool that the machine lacks
   * @throws ToolException if the disk is full
   */
  public @Nullable MarkRow grade(Submission submission, boolean lastTry) throws IOException {
    Workspace workspace = builder.harness().workspace();
    ToolException earlierError = workspace.lastWriteError();
    Set<String> notes = new LinkedHashSet<>();
    Mark mark;
    try {
      mark = mark(submission, newBuilder(lastTry), notes::add);
    } catch (OutOfTime e) {
      return null;
    }
    workspace.requireOpen();
    ToolException error = workspace.lastWriteError();
    boolean diskWasFull = error != null && !error.equals(earlierError);
    if (diskWasFull && mark.score() < 100) {
      if (!lastTry) {
        return null;
      } else if (workspace.freeBytes() < ENOUGH_BYTES
          || mark.status() == GradingStatus.BAD_ARCHIVE) {
        throw requireNonNull(error); // The submission's own files are deleted by now.
      }
      notes.add("found that this submission writes more than a file or the disk can hold");
    }
    return new MarkRow(submission, mark, List.copyOf(notes));
  }

  private Mark mark(Submission submission, Builder own, Consumer<String> notes) throws IOException {
    Workspace workspace = own.harness().workspace();
    Path scratch = null;
    WorkingCopy copy = null;
    try {
      scratch = workspace.newFolder();
      copy = submission.copyTo(scratch, notes);
      Mark mark = new Marker(own, assessment, compiler, build, notes).mark(copy);
      if (!mark.isGraded()) {
        workspace.checkSpace(mark.details());
      }
      return mark;
    } catch (InterruptedIOException | BuildException e) {
      throw e;
    } catch (IOException e) {
      workspace.checkSpace(String.valueOf(e.getMessage()));
      return copy == null
          ? Mark.zero(GradingStatus.BAD_ARCHIVE, Printable.lines("refused: " + e.getMessage()))
          : Mark.zero(GradingStatus.DID_NOT_RUN, Printable.lines("stopped: " + e.getMessage()));
    } finally {
      if (scratch != null) {
        Workspace.delete(scratch);
      }
    }
  }
}
