package petit.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.IntStream;
import me.tongfei.progressbar.ProgressBar;
import petit.course.build.Builder;
import petit.course.compare.Weights;
import petit.course.compare.exam.Exam;
import petit.course.compare.stage.Stages;
import petit.course.grade.Grader;
import petit.course.grade.Mark;
import petit.course.grade.intake.Roster;
import petit.course.grade.intake.Submission;
import petit.course.run.CompilerUnderTest;
import petit.course.run.TestHarness;
import petit.host.Parallel;
import petit.host.tools.Workspace;

/** {@code petitc grade --compiler COMMAND CLASS}: marks the compilers of a class of students. */
final class GradeCommand implements Command {

  @Override
  public void describe(Usage usage) {
    usage.description(
        "Mark a class's compilers.", "Each is built and run in a copy of its own top folder.");
    usage.parameter(
        "CLASS", true, "A folder with a folder or archive for each submission, or Moodle's zip.");
    usage.requiredOption(
        "--compiler", "COMMAND", "A shell command that reads a program on standard input.");
    usage.option("--build", "COMMAND", "A shell command to run first, such as make.");
    CompilerOptions.describe(usage);
    ExamOptions.describe(usage);
    usage.option("--programs", "PATH", "A program of your own to try too, or a folder of them.");
    usage.option("--csv", "FILE", "Write the marks there, not to standard output.");
    usage.option("--reports", "DIR", "Write each student's report there.");
    usage.option("--html", "FILE", "Write a page that shows what the class got wrong.");
    usage.examples(
        "  petitc grade --tutorial 4 --build make --compiler ./petit class",
        "  petitc grade --build make --compiler ./petit --csv marks.csv \\",
        "    --reports reports --html class.html moodle.zip");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    String classFolder = arguments.parameter(0, "");
    String programs = arguments.singleValue("--programs");
    ExamOptions options =
        new ExamOptions(arguments, programs.isEmpty() ? List.of() : List.of(programs), console);
    CompilerOptions compiler = new CompilerOptions(arguments);
    CompilerUnderTest command = compiler.given();
    String build = compiler.buildCommand();
    Duration buildLimit = compiler.buildLimit();
    int jobs = compiler.jobs();
    options.refuseOverwrites(List.of(classFolder), "--csv", "--html");
    Exam exam = options.exam(requireNonNullElse(options.stage(), Stages.ofTutorial(6)));
    Weights weights = options.weights(exam);

    try (Roster roster = open(classFolder, console);
        Workspace workspace = new Workspace(console.environment())) {
      refuseOutputsIn(classFolder, arguments);
      List<Submission> submissions = roster.submissions();
      if (submissions.isEmpty()) {
        throw Failure.usage(
            classFolder + " holds no submission; each has to be a folder or an archive");
      }
      TestHarness harness = TestHarness.in(workspace, console.environment());
      Builder builder =
          new Builder(exam.needsLlvm() ? harness.withLlvm() : harness, command.shell(), buildLimit);
      Grader grader = new Grader(builder, exam, weights, command, build);
      grader.checkSandbox();
      List<String> names = submissions.stream().map(Submission::name).toList();
      try (Gradebook book = new Gradebook(arguments, exam, names, console)) {
        gradeAll(submissions, grader, jobs, book, console);
        book.marks().forEach(mark -> warnIfUnmarked(mark, console));
      }
      return ExitStatus.OK;
    } catch (IOException e) {
      throw Failure.of("cannot grade " + classFolder, e);
    }
  }

  private static Roster open(String classFolder, Console console) {
    try {
      return Roster.open(Destination.path(classFolder), console::warn);
    } catch (IOException e) {
      throw Failure.of("cannot read " + classFolder, e);
    }
  }

  /**
   * Refuses an output inside the class's folder, except for a plain file at its top level. A new
   * folder there would look like a submission in the next run.
   */
  private static void refuseOutputsIn(String classFolder, Arguments arguments) throws IOException {
    Path folder = new File(classFolder).getCanonicalFile().toPath();
    for (String option : List.of("--csv", "--html", "--reports")) {
      String output = arguments.value(option, Inputs.STANDARD);
      File file = new File(output).getCanonicalFile();
      boolean harmless =
          !option.equals("--reports")
              && folder.equals(file.toPath().getParent())
              && !Roster.isSubmission(file.getName());
      if (!output.equals(Inputs.STANDARD) && file.toPath().startsWith(folder) && !harmless) {
        throw Failure.usage(
            option + " " + output + " would change the class; choose a place outside it");
      }
    }
  }

  private static void gradeAll(
      List<Submission> submissions, Grader grader, int jobs, Gradebook book, Console console)
      throws IOException {
    try (ProgressBar progress = ProgressBars.start("grading", submissions.size(), console)) {
      List<Integer> waiting = IntStream.range(0, submissions.size()).boxed().toList();
      // One submission may fill the disk and make others fail. Those are retried one at a time.
      for (int threads : List.of(jobs, 1)) {
        Set<Integer> toRetry = new ConcurrentSkipListSet<>();
        Parallel.map(
            threads,
            waiting,
            index -> {
              Mark mark = grader.grade(submissions.get(index), threads == 1);
              if (mark == null) {
                toRetry.add(index);
              } else {
                book.add(index, mark);
                progress.step();
              }
              return index;
            });
        waiting = List.copyOf(toRetry);
      }
    } finally {
      console.showProgress("");
    }
  }

  private static void warnIfUnmarked(Mark mark, Console console) {
    if (mark.status() != Mark.GradingStatus.GRADED) {
      console.warn(mark.submission() + ": " + mark.details().lines().findFirst().orElse(""));
    }
  }
}
