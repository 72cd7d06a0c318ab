package petit.course.grade;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import petit.compiler.diagnostic.Printable;
import petit.compiler.text.Resources;
import petit.course.grade.Mark.GradingStatus;
import petit.course.grade.intake.Submission;
import petit.course.grade.intake.WorkingCopy;
import petit.course.judge.Suite;
import petit.course.work.BuildException;
import petit.course.work.CompilerOptions;
import petit.course.work.TestHarness;
import petit.files.Folders;
import petit.host.Parallel;
import petit.host.ToolException;
import petit.process.DiskFull;
import petit.process.Workspace;

/**
 * Marks submissions, and keeps the machine's faults out of the marks. Several threads may share it.
 *
 * @param harness has the sandbox, if there is one
 */
public record Grader(TestHarness harness, CompilerOptions options, Suite suite, boolean explains) {
  /** If this much space was free and a submission still ran out, the submission is at fault. */
  private static final int ENOUGH_BYTES = 512 << 20;

  private enum Turn {
    WITH_OTHERS,
    ALONE,
    NONE
  }

  /**
   * Throws if the machine or one of the teacher's commands does not work, because otherwise every
   * student would get a 0.
   */
  public void checkMachine(List<String> commands, Consumer<String> warnings) throws IOException {
    if (!options.buildLine().isEmpty() || options.command().contains("./")) {
      harness.workspace().disk().requireRunnable();
    }
    MachineCheck.run(options.builder(harness), options.finder(suite.goal(), harness), warnings);
    for (String command : commands) {
      MachineCheck.requirePrograms(options.builder(harness), command);
    }
  }

  /**
   * Marks a class, and puts each mark in the book. Call it on a thread with a deep stack.
   *
   * <p>One submission may fill the disk for the others. So each one that meets a full disk is
   * marked again at the end, alone.
   *
   * @param step is called when a submission is finished
   */
  public void gradeAll(Gradebook book, Runnable step) throws IOException {
    List<Turn> next =
        Parallel.map(options.jobs(), book.toMark(), it -> grade(it, Turn.WITH_OTHERS, book, step));
    for (int i = 0; i < next.size(); i++) {
      if (next.get(i) == Turn.ALONE) {
        grade(book.toMark().get(i), Turn.ALONE, book, step);
      }
    }
  }

  /** Returns the turn that the submission still needs. */
  private Turn grade(Submission submission, Turn turn, Gradebook book, Runnable step)
      throws IOException {
    try {
      Set<String> notes = new LinkedHashSet<>();
      Mark mark = markFor(submission, book.choicesFor(submission), turn, notes);
      book.add(submission, mark, List.copyOf(notes));
    } catch (BuildException e) {
      book.addFault(submission, e);
    } catch (ToolException e) {
      if (turn == Turn.WITH_OTHERS) {
        return Turn.ALONE;
      }
      book.addFault(submission, e);
    }
    step.run();
    return Turn.NONE;
  }

  /** Throws {@link BuildException} if the submission needs a tool that the machine lacks. */
  private Mark markFor(Submission submission, Choices choices, Turn turn, Set<String> notes)
      throws IOException {
    Workspace workspace = harness.workspace();
    Path scratch = workspace.newFolder();
    Mark mark = Mark.zero(GradingStatus.DID_NOT_RUN, "stopped: the disk is full\n");
    try {
      mark = mark(submission, choices, scratch, notes::add);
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
        "Marked by petitc %s, with %s".formatted(version, suite.outline().programs())
            + (choices.build().isEmpty() ? "." : " and the build `" + choices.build() + "`.");
    return mark.introducedBy(arithmetic + method);
  }

  private Mark mark(Submission submission, Choices choices, Path scratch, Consumer<String> notes)
      throws IOException {
    WorkingCopy copy = null;
    try {
      copy = submission.copyTo(scratch, notes);
      return new Marker(
              harness, choices.applyTo(options), suite, explains, submission.name(), notes)
          .mark(copy, choices.folder());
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
