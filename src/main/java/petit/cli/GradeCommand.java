package petit.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import me.tongfei.progressbar.ProgressBar;
import petit.course.build.BuildException;
import petit.course.build.Builder;
import petit.course.compare.exam.Exam;
import petit.course.compare.stage.Stages;
import petit.course.golden.GoldenCase;
import petit.course.grade.Assessment;
import petit.course.grade.Grader;
import petit.course.grade.MarkRow;
import petit.course.grade.ProjectAssessment;
import petit.course.grade.TutorialAssessment;
import petit.course.grade.intake.Roster;
import petit.course.grade.intake.Submission;
import petit.course.run.CompilerUnderTest;
import petit.course.run.TestHarness;
import petit.files.Destination;
import petit.files.Inputs;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.host.Parallel;
import petit.host.ToolException;
import petit.process.Sandbox;
import petit.process.Workspace;

/** {@code petitc grade}: marks the compilers of a class of students. */
final class GradeCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.description(
        "Mark a class's compilers.",
        "Each is built and run in a copy, in a sandbox. Give --tutorial, or --tests for the project.");
    usage.parameter(
        "CLASS",
        true,
        "A folder or zip file with the submissions, as from Moodle, Mooshak, Canvas or GitHub Classroom.");
    ExamOptions.describe(usage);
    usage.option("--programs", "PATH", "A program of your own to try too, or a folder of them.");
    usage.option(
        "--tests",
        "FOLDER",
        "Mark with these cases, as `petitc test` runs them, and not by a tutorial.");
    CaseOptions.describe(usage);
    CompilerOptions.describeBuild(usage);
    CompilerOptions.describe(usage);
    SandboxOptions.describe(usage);
    Gradebook.describe(usage);
    usage.examples(
        "  petitc grade --tutorial 4 class.zip",
        "  petitc grade --tests cases --csv marks.csv --html class.html class.zip",
        "  petitc grade --tutorial 6 --worksheet Grades.csv --csv marks.csv class.zip");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    String classFolder = arguments.parameter(0, "");
    CompilerOptions compiler = new CompilerOptions(arguments);
    CompilerUnderTest command = compiler.given();
    String build = compiler.buildCommand();
    Duration buildLimit = compiler.buildLimit();
    int jobs = compiler.jobs();
    SandboxOptions sandboxOptions = new SandboxOptions(arguments);
    Assessment assessment =
        arguments.has("--tests") ? project(arguments, console) : tutorial(arguments, console);
    try (Roster roster = open(classFolder);
        Workspace workspace = new Workspace(console.environment())) {
      refuseOutputsIn(classFolder, arguments);
      if (roster.submissions().isEmpty()) {
        roster.warnings().forEach(console::warn);
        throw Failure.usage(
            classFolder + " holds no submission; each has to be a folder or an archive");
      }
      try (Gradebook book = new Gradebook(arguments, assessment, roster, console)) {
        TestHarness plain = TestHarness.in(workspace, console.environment());
        Sandbox sandbox = sandboxOptions.sandbox(plain, console);
        Builder builder =
            new Builder(
                assessment.needsLlvm() ? plain.withLlvm() : plain, command.shell(), buildLimit);
        Grader grader = new Grader(builder, sandbox, assessment, command, build);
        grader.checkMachine();
        gradeAll(roster.submissions(), grader, jobs, book, console);
      }
      return ExitStatus.OK;
    } catch (IOException e) {
      throw Failure.of("cannot grade " + classFolder, e);
    }
  }

  private static Assessment tutorial(Arguments arguments, Console console) {
    String programs = arguments.singleValue("--programs");
    ExamOptions options =
        new ExamOptions(arguments, programs.isEmpty() ? List.of() : List.of(programs), console);
    if (options.stage() == null && !arguments.has("--compiler")) {
      throw Failure.usage("say what to mark: --tutorial N, or --tests FOLDER for the project");
    } else if (arguments.has("--rule")) {
      throw Failure.usage("--rule needs --tests");
    }
    options.refuseOverwrites(inputs(arguments), "--csv", "--html");
    Exam exam = options.exam(requireNonNullElse(options.stage(), Stages.ofTutorial(6)));
    boolean showsCauses = arguments.has("--reports") || arguments.has("--html");
    return new TutorialAssessment(exam, options.weights(exam), showsCauses);
  }

  private static Assessment project(Arguments arguments, Console console) {
    for (String option :
        List.of("--tutorial", "--stage", "--features", "--random", "--seed", "--programs")) {
      if (arguments.has(option)) {
        throw Failure.usage(option + " is for a tutorial, so it cannot go with --tests");
      }
    }
    String folder = arguments.singleValue("--tests");
    CaseOptions caseOptions = new CaseOptions(arguments, console);
    List<GoldenCase> cases = caseOptions.cases(List.of(folder), false);
    List<String> inputs = new ArrayList<>(inputs(arguments));
    cases.forEach(it -> it.files().forEach(file -> inputs.add(file.toString())));
    ExamOptions options = new ExamOptions(arguments, List.of(), console);
    options.refuseOverwrites(inputs, "--csv", "--html");
    Map<String, Double> weights =
        options.weights(ProjectAssessment.columnsOf(Path.of(folder), cases), "folder of cases");
    return new ProjectAssessment(Path.of(folder), cases, caseOptions.plan(cases, false), weights);
  }

  private static List<String> inputs(Arguments arguments) {
    return Stream.concat(
            Stream.of(arguments.parameter(0, "")), arguments.values("--worksheet").stream())
        .toList();
  }

  private static Roster open(String classFolder) {
    try {
      return new Roster(Destination.path(classFolder));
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
    Set<String> machineFaults = new ConcurrentSkipListSet<>();
    try (ProgressBar progress = ProgressBars.start("grading", submissions.size(), console)) {
      List<Integer> waiting = IntStream.range(0, submissions.size()).boxed().toList();
      // One submission may fill the disk or slow the others down. Those are tried again alone.
      for (boolean lastTry : List.of(false, true)) {
        Set<Integer> toRetry = new ConcurrentSkipListSet<>();
        Parallel.map(
            lastTry ? 1 : jobs,
            waiting,
            index -> {
              try {
                MarkRow row = grader.grade(submissions.get(index), lastTry);
                if (row == null) {
                  return toRetry.add(index);
                }
                book.add(index, row);
              } catch (BuildException | ToolException e) {
                machineFaults.add(String.valueOf(e.getMessage()));
              }
              progress.step();
              return true;
            });
        waiting = List.copyOf(toRetry);
      }
    } finally {
      console.showProgress("");
    }
    if (!machineFaults.isEmpty()) {
      throw new ToolException(String.join("; ", machineFaults));
    }
  }
}
